# Predefined macros, from each vendor's documentation. GCC's and Clang's are also collected from the compilers.
- owner: the standard
  origin: compiler
  common: __cplusplus __STDC__ __STDC_VERSION__ __STDC_HOSTED__ __STDC_NO_ATOMICS__ __STDC_NO_THREADS__ __COUNTER__ _OPENMP
  names: >-
    __FILE__ __LINE__ __DATE__ __TIME__ __TIMESTAMP__ __FUNCTION__ __PRETTY_FUNCTION__ __func__ __VA_ARGS__ __VA_OPT__
    _Pragma __STDC_NO_VLA__ __STDC_NO_COMPLEX__ __STDC_ANALYZABLE__ __STDC_LIB_EXT1__ __STDC_ISO_10646__
    __STDC_MB_MIGHT_NEQ_WC__ __STDCPP_THREADS__ __STDCPP_STRICT_POINTER_SAFETY__ __STDCPP_DEFAULT_NEW_ALIGNMENT__
    __STDCPP_FLOAT16_T__ __STDCPP_FLOAT32_T__ __STDCPP_FLOAT64_T__ __STDCPP_FLOAT128_T__ __STDCPP_BFLOAT16_T__
    __STDCPP_MATH_SPEC_FUNCS__ __embedded_cplusplus c_plusplus _OPENACC
  families: __STDC_VERSION_*_H__ __STDC_IEC_* __STDC_ENDIAN_*
- owner: GCC and Clang
  origin: compiler
  common: >-
    __GNUC__ __GNUC_MINOR__ __GNUC_PATCHLEVEL__ __GNUG__ __GXX_RTTI __EXCEPTIONS __GXX_EXPERIMENTAL_CXX0X__
    __STRICT_ANSI__ __OPTIMIZE__ __OPTIMIZE_SIZE__ __FAST_MATH__ __BYTE_ORDER__ __ORDER_LITTLE_ENDIAN__
    __ORDER_BIG_ENDIAN__ __BIG_ENDIAN__ __LITTLE_ENDIAN__ __SIZEOF_INT128__ __SIZEOF_POINTER__ __SIZEOF_LONG__
    __SIZEOF_FLOAT128__ __SANITIZE_ADDRESS__ __SANITIZE_THREAD__ __LP64__ __ILP32__ __ASSEMBLER__ __OBJC__ __ELF__
    __CHAR_UNSIGNED__ __GNUC_STDC_INLINE__
  names: >-
    __BASE_FILE__ __FILE_NAME__ __INCLUDE_LEVEL__ __SANITIZE_HWADDRESS__ __NO_MATH_ERRNO__ __USING_SJLJ_EXCEPTIONS__
    __GXX_EXPERIMENTAL_CPP0X__ __NEXT_RUNTIME__ __GNU_LIBOBJC__ __GFORTRAN__ __OBJC_GC__ __BFLT16_MAX__ __BFLT16_DIG__
    __SANITIZE_UNDEFINED__ __SANITIZE_LEAK__ __SANITIZE_MEMORY__ __GNUC_RH_RELEASE__ __HAVE_68881__ __HAVE_FPU__
    __SANITIZE_DATAFLOW__ __GXX_CONCEPTS__
  families: __tune_* __GCC_HAVE_* __GCC_ATOMIC_* __BFLT16_*
- owner: Clang
  origin: compiler
  common: __clang__ __clang_major__ __clang_minor__ __clang_patchlevel__ __apple_build_version__
  names: __llvm__ __clang_version__ __APPLE_CPP__ __FILC__ __CHERI__ __CHERI_PURE_CAPABILITY__ __aocc__ __circle_lang__ __circle_build__
- owner: the target system
  origin: compiler
  common: >-
    __linux__ __unix__ __APPLE__ __MACH__ _WIN32 _WIN64 __ANDROID__ __ANDROID_API__ __FreeBSD__ __NetBSD__ __OpenBSD__
    __DragonFly__ __CYGWIN__ __MINGW32__ __MINGW64__ __EMSCRIPTEN__ __HAIKU__ __Fuchsia__ __QNX__ __QNXNTO__ __VXWORKS__
    __wasi__ _AIX __sun __hpux __MVS__
  names: >-
    linux __linux unix __unix sun __sun__ __SVR4 __svr4__ __SVR4__ SVR4 __SYSV __sysv__ _SYSTYPE_SVR4 _SYSTYPE_BSD
    __illumos__ __SunOS __SunOS_RELEASE hpux _hpux __hpux__ sgi __sgi __sgi__ __osf__ __osf ultrix __ultrix __ultrix__
    VMS __VMS __vms __VMS_VER __CRTL_VER __vax vax __vax__ __VAX __OS2__ OS2 _OS2 __TOS_OS2__ __EMX__ __KLIBC__ MSDOS
    __MSDOS__ _MSDOS __DOS__ __DJGPP__ __DJGPP DJGPP __DJGPP_MINOR__ __GO32__ __BEOS__ __amigaos__ __amigaos4__ AMIGA
    __AMIGA__ _AMIGA __MORPHOS__ __AROS__ __MINT__ __riscos__ __riscos __minix _MINIX __bsdi__ __MidnightBSD__
    __MirBSD__ __Bitrig__ __FreeBSD_kernel__ __GNU__ __gnu_hurd__ __gnu_linux__ __Lynx__ __INTEGRITY __vxworks
    __vxworks__ VXWORKS _WRS_KERNEL __RTP__ __rtems__ __NuttX__ __ZEPHYR__ __MBED__ __ECOS __nucleus__ __SYMBIAN32__
    __EPOC32__ __WINS__ __WINSCW__ __TANDEM __OS400__ __ILEC400__ _PASE __PASE__ __TPF__ __VM__ __TOS_MVS__ __TOS_AIX__
    __TOS_WIN__ __TOS_LINUX__ __HOS_AIX__ __HOS_MVS__ __INTERIX _UWIN __MSYS__ __CYGWIN32__ __CYGWIN64__ __WIN32
    __WIN32__ __WIN64 __WIN64__ __WINDOWS__ __NT__ __WINNT__ _WIN16 _Windows __WINE__ __REACTOS__ macintosh Macintosh
    __MACOSX__ __MACOS__ __NeXT__ NeXT __native_client__ __pnacl__ __CloudABI__ __serenity__ __redox__ __managarm__
    __COSMOPOLITAN__ __OHOS__ __TIZEN__ __ORBIS__ __PROSPERO__ __CELLOS_LV2__ __PPU__ __SPU__ __psp__ __PSP__ __vita__
    __psp2__ __PS2__ _EE __SWITCH__ __NX__ __3DS__ _3DS __NDS__ __wii__ __WIIU__ __gamecube__ GEKKO _arch_dreamcast
    __DREAMCAST__ __XBOX__ EMSCRIPTEN __EMSCRIPTEN_PTHREADS__ __EMSCRIPTEN_major__ __EMSCRIPTEN_minor__
    __EMSCRIPTEN_tiny__ __asmjs__ _SCO_DS M_XENIX _M_XENIX M_UNIX _M_UNIX __USLC__ _UNICOS __VOS__ __DGUX__ _SEQUENT_
    __Plan9__ __SYLLABLE__ __hermit__ __ASYLO__ __akaros__ __ros__ __midipix__ __NGAGE__ __S60_3X__ __PALMOS_TRAPS__
    __SCO__ _SCO_SV __SCO_VERSION__ __UNIX_SV__ __OpenSolaris_kernel__ __digital__ __bsdos__ __bsdi bsdi __sinix
    __SINIX__ __XENIX__ DGUX mpeix __mpexl pyr TPF _KERNELX _ONECORE __CRYSTAX__
    _OSK __OS9000 _UNIXWARE7 _WINDU_SOURCE __MidnightBSD_kernel__ __OS400_TGTVRM__ __TOS_VM__ __HOS_VM__ __TOS_BGQ__
    __THW_BLUEGENE__ __dgux__ __hiuxmpp __palmos__
  families: _AIX# __SunOS_#_# _WRS_* __EMSCRIPTEN_*__
- owner: the target processor
  origin: compiler
  common: >-
    __x86_64__ __amd64__ __i386__ __aarch64__ __arm__ __arm64__ __thumb__ __ARM_ARCH __ARM_NEON __ARM_NEON__ __powerpc__
    __powerpc64__ __mips__ __sparc__ __s390__ __s390x__ __riscv __riscv_xlen __loongarch__ __wasm__ __AVR__ __SSE__
    __SSE2__ __SSE3__ __SSSE3__ __SSE4_1__ __SSE4_2__ __AVX__ __AVX2__ __AVX512F__ __ALTIVEC__
  names: >-
    i386 __i386 __i486__ __i586__ __i686__ __x86_64 __amd64 __X86__ __I86__ __IA32__ __386__ __THW_INTEL__ __INTEL__
    __arm __arm64 __ARM__ __ARM64__ __TARGET_ARCH_ARM __TARGET_ARCH_THUMB __TARGET_FPU_VFP __ARMEB__ __ARMEL__
    __IWMMXT__ __ia64__ __ia64 _IA64 __IA64__ __itanium__ __alpha__ __alpha __ALPHA __alpha_ev4__ __alpha_ev5__
    __alpha_ev6__ __alpha_bwx__ __alpha_cix__ __hppa__ __hppa __HPPA__ __hppa64__ _PA_RISC1_0 _PA_RISC1_1 _PA_RISC2_0
    __HPPA11__ __HPPA20__ __RISC2_0__ __sh__ __sh3__ __SH3__ __SH4__ __SH4A__ __SH5__ __sh1__ __sh2__ __m68k__ mc68000
    __MC68K__ M68000 __mcoldfire__ __m88k__ __ns32k__ __ppc__ __ppc64__ __ppc __PPC __PPC__ __PPC64__ __powerpc
    __POWERPC__ _POWER _IBMR2 __PPCGECKO__ __PPCBROADWAY__ _XENON __mips mips __MIPS__ __mips64 __mips64__ __MIPSEB
    __MIPSEL _R3000 _R4000 _R5900 __sparc sparc __sparc64__ __sparcv8 __sparcv9 __sparc_v8__ __sparc_v9__ __370__
    __THW_370__ __SYSC_ZARCH__ __zarch__ __bfin__ __BFIN__ __ADSPBLACKFIN__ __convex__ __epiphany__ __e2k__ __iset__
    __sw_64__ __arc__ __ARC64__ __xtensa__ __XTENSA__ __XTENSA_EB__ __XTENSA_EL__ __microblaze__ __MICROBLAZE__
    __MICROBLAZEEL__ __nios2__ __NIOS2__ __or1k__ __OR1K__ __cris__ __CRIS__ __frv__ __m32r__ __mn10300__ __tile__
    __tilegx__ __tilepro__ __metag__ __nds32__ __csky__ __kvx__ __AVR32__ __avr32__ __AVR __MSP430__ __MSP430X__ __RX__
    __RL78__ __v850__ __H8300__ __tricore__ __TRICORE__ __moxie__ __lm32__ __MMIX__ __pdp11__ __ia16__ __loongarch64
    __loongarch_lp64 __MIC__ __KNC__ __riscv__ __riscv64 __FMA4__ __AVX512ER__ __AVX512PF__ __AVX10_1__ __AVX10_2__
    __3dNOW__ __3dNOW_A__ __m68k __parisc __ppc601__ __ppc603__ __ppc604__ __PPCZen__ __PPCe500__ __PPCe500v2__ __SH1__
    __SH2__ __PA7100__ __PA8000__ __MIPS_ISA2__ __MIPS_ISA3__ __MIPS_ISA4__ __host_mips __sparcv8plus __sw_64
    __loongarch32 __myriad2__ __THW_RS6000 __VECTOR4DOUBLE__ __VEC_ELEMENT_REG_ORDER__ __THUMBEB__ __ARM_EABI_UNWINDER__
    __LANGUAGE_ASSEMBLY__ _LANGUAGE_ASSEMBLY __LARGE_DATA_MODEL__ __HAS_EDS__ _CALL_AIX _CALL_DARWIN __AVR32A__ bfin
    BFIN powerpc
  families: >-
    __ARM_FEATURE_* __ARM_ARCH_* __TARGET_ARCH_* __TARGET_FEATURE_* __TARGET_FPU_* __TARGET_CPU_* __riscv_* __AVR_*
    __loongarch_* __mips_* _MIPS_* _ARCH_* __wasm_* __HEXAGON_* __HVX_* __MSP430* __XTENSA_* __gfx#* __GFX#* __AMDGCN_*
    __convex_c#__ __elbrus_*__ __MC680#__ __AVR32_*
- owner: MSVC
  origin: compiler
  common: >-
    _MSC_VER _MSC_FULL_VER _MSVC_LANG _MSC_EXTENSIONS _MSVC_TRADITIONAL _CPPUNWIND _CPPRTTI _M_X64 _M_AMD64 _M_IX86
    _M_IX86_FP _M_ARM _M_ARM64 _M_ARM64EC _NATIVE_WCHAR_T_DEFINED __cplusplus_cli __cplusplus_winrt
  names: >-
    _MSC_BUILD _MT _DLL _MANAGED _M_CEE _M_CEE_PURE _M_CEE_SAFE _M_IA64 _M_ALPHA _M_PPC _M_MPPC _M_MRX000 _M_SH _M_M68K
    _M_ARMT _M_THUMB _M_ARM_NT _M_ARM_FP _M_ARM_ARMV7VE _M_HYBRID _M_HYBRID_X86_ARM64 _M_I86 _M_I386 _M_PPCBE
    _M_FP_CONTRACT _M_FP_EXCEPT _M_FP_FAST _M_FP_PRECISE _M_FP_STRICT _CHAR_UNSIGNED _CONTROL_FLOW_GUARD
    _INTEGRAL_MAX_BITS _ISO_VOLATILE _KERNEL_MODE _MSVC_EXECUTION_CHARACTER_SET _MSVC_WARNING_LEVEL _VC_NODEFAULTLIB
    _WCHAR_T_DEFINED _WINRT_DLL __ATOM__ __CLR_VER __FUNCDNAME__ __FUNCSIG__ __MSVC_RUNTIME_CHECKS __BOOL_DEFINED
    _NATIVE_NULLPTR_SUPPORTED _RESUMABLE_FUNCTIONS_SUPPORTED _Wp64 __c2__ __AVX10_VER__ _QC _NO_SIZED_DEALLOCATION
    _RTC_CONVERSION_CHECKS_ENABLED _CONTROL_FLOW_GUARD_XFG _M_HYBRID_CHPE_ARM64 _M_CEE_MIXED _M_MIPS
    _NOEXCEPT_TYPES_SUPPORTED _EH_RELATIVE_TYPEINFO
- owner: Intel C++
  origin: compiler
  common: __INTEL_COMPILER __INTEL_LLVM_COMPILER __ICL __ICC
  names: >-
    __ECC __ECL __INTEL_COMPILER_UPDATE __INTEL_COMPILER_BUILD_DATE __INTEL_CLANG_COMPILER __INTEL_CXX11_MODE__
    __INTEL_RTTI__ __INTEL_OFFLOAD __INTEL_MS_COMPAT_LEVEL __cilk
- owner: CUDA
  origin: compiler
  common: __CUDACC__ __CUDA_ARCH__ __NVCC__ __CUDACC_VER_MAJOR__ __CUDACC_VER_MINOR__
  names: >-
    __CUDA__ __CUDACC_VER__ __CUDACC_VER_BUILD__ __CUDACC_RTC__ __CUDACC_RDC__ __CUDACC_DEBUG__ __CUDACC_EWP__
    __CUDACC_RELAXED_CONSTEXPR__ __CUDACC_EXTENDED_LAMBDA__ __CUDA_ARCH_LIST__ __CUDABE__ __NVCC_DIAG_PRAGMA_SUPPORT__
    __host__ __device__ __global__ __forceinline__ __noinline__ __shared__ __constant__ __launch_bounds__ CUDA_VERSION
    CUDART_VERSION
  families: __CUDA_ARCH_FEAT_* __CUDA_NO_* __CUDACC_RTC_*
- owner: HIP, SYCL and shader compilers
  origin: compiler
  common: __HIPCC__ __HIP_DEVICE_COMPILE__ __SYCL_DEVICE_ONLY__ __OPENCL_VERSION__
  names: >-
    __HIP__ __HCC__ __HIPCC_RTC__ SYCL_LANGUAGE_VERSION CL_SYCL_LANGUAGE_VERSION SYCL_EXTERNAL __HIPSYCL__ __ADAPTIVECPP__
    __COMPUTECPP__ __METAL_VERSION__ __HLSL_VERSION __OPENCL_C_VERSION__ __OPENCL_CPP_VERSION__ __MUSACC__ ISPC
  families: __HIP_* HIP_VERSION* __SYCL_* SYCL_EXT_* __opencl_c_* cl_khr_* cl_ext_* cl_amd_* cl_intel_*
- owner: NVIDIA HPC and PGI
  origin: compiler
  common: __NVCOMPILER __PGI
  names: >-
    __PGIC__ __PGIC_MINOR__ __PGIC_PATCHLEVEL__ __NVCOMPILER_MAJOR__ __NVCOMPILER_MINOR__ __NVCOMPILER_PATCHLEVEL__
    __NVCOMPILER_LLVM__ __NVCOMPILER_CUDA__ __NVCOMPILER_CUDA_ARCH__ _NVHPC_CUDA __PGLLVM__
- owner: IBM XL
  origin: compiler
  common: __IBMCPP__ __IBMC__ __xlC__ __ibmxl__
  names: >-
    __xlc__ __xlC_ver__ __ibmxl_version__ __ibmxl_release__ __ibmxl_modification__ __ibmxl_ptf_fix_level__ __ibmxl_vrm__
    __open_xl__ __open_xl_version__ __open_xl_release__ __open_xl_modification__ __COMPILER_VER__ __TARGET_LIB__
    __64BIT__ __RTTI_ALL__ __RTTI_DYNAMIC_CAST__ __NO_RTTI__ __CHARSET_LIB __bg__ __bgq__ __bgp__ __blrts__ _LONG_LONG
    __XPLINK__ __LIBREL__ __LL __LONGNAME__ __THW_PPC__ __THW_BIG_ENDIAN__ __THW_LITTLE_ENDIAN__ __SUSV3 __SUSV3_THR
    __UU __TR1
  families: __IBMCPP_* __IBM_* __IBM__* __C99_*
- owner: Oracle Developer Studio
  origin: compiler
  common: __SUNPRO_CC __SUNPRO_C
  names: __SUNPRO_CC_COMPAT __BUILTIN_VA_ARG_INCR __PRAGMA_REDEFINE_EXTNAME __SUN_PREFETCH __RESTRICT
- owner: HP and Compaq compilers
  origin: compiler
  names: >-
    __HP_aCC __HP_cc __HP_CXD_SPP __HPACC_NOEH _HP_NAMESPACE_STD _INCLUDE__STDC_A1_SOURCE __DECC __DECCXX __DECC_VER
    __DECCXX_VER VAXC __VAXC __USE_STD_IOSTREAM __INITIAL_POINTER_SIZE __IEEE_FLOAT __G_FLOAT __D_FLOAT __X_FLOAT
    __hpxstd98 _DECTHREADS_ __STD_STRICT_ANSI __STD_STRICT_ANSI_ERRORS __STDC_32_MODE__ _NAMESPACE_STD __STDC_EXT__
- owner: Borland and Embarcadero
  origin: compiler
  common: __BORLANDC__ __CODEGEARC__
  names: >-
    __TURBOC__ __BCPLUSPLUS__ __TCPLUSPLUS__ __CODEGEARC_VERSION__ _RTLDLL __MT__ __DLL__ __FLAT__ __SMALL__ __MEDIUM__
    __COMPACT__ __LARGE__ __HUGE__ __TINY__ __BCOPT__ __BOOL__ __CDECL__ __PASCAL__ __CONSOLE__ __CODEGUARD__
    __OVERLAY__ __TEMPLATES__ __TLS__ _NO_VCL _USE_OLD_RW_STL
- owner: Watcom
  origin: compiler
  common: __WATCOMC__
  names: __WATCOM_CPLUSPLUS__ __WATCOM_INT64__ __WINDOWS_386__ __LINUX__ __UNIX__ __NETWARE__ M_I86 M_I386 M_I86SM M_I86MM M_I86LM
  families: __SW_*
- owner: Metrowerks
  origin: compiler
  common: __MWERKS__
  names: >-
    __CWCC__ __MSL__ __MSL_CPP__ __CFM68K__ __option __dest_os __be_os __mac_os __mac_os_x __win32_os __MSIPL_COMPILE_H
    MSIPL_COMPILE_H __MACTYPES__
  families: _MSL_* _EWL_*
- owner: Arm Compiler
  origin: compiler
  common: __ARMCC_VERSION __CC_ARM
  names: __ARMCOMPILER_VERSION __ARMCC__ __ARM_LINUX_COMPILER__ __MICROLIB __RTTI __CC_NORCROFT __C51__ __CX51__ __C166__ __C251__ __KEIL__ __UVISION_VERSION
- owner: IAR
  origin: compiler
  common: __IAR_SYSTEMS_ICC__ __ICCARM__
  names: >-
    __IAR_SYSTEMS_ASM__ __IASMARM__ __VER__ __TID__ __CORE__ __ARMVFP__ __ARM6M__ __ARM7M__ __ARM7EM__ __ARM7A__
    __ARM7R__ __ARM8M_BASELINE__ __ARM8M_MAINLINE__ __ARM8EM_MAINLINE__ __DATA_MODEL__ __CODE_MODEL__ __SUBVERSION__
    __BUILD_NUMBER__ __ICCAVR__ __ICC430__ __ICC8051__ __ICCRX__ __ICCRL78__ __ICCRISCV__ __ICCSTM8__ __ICCV850__
    __ICCRH850__ __ICC78K__ __IAR_SYSTEMS_ICC __ICCAVR32__ __ARM_PROFILE_M__ __CPU_MODE__ __RTTI__ __ARM_ADVANCED_SIMD__
    __ARM_MEDIA__
  families: _DLIB_* __DATA_MODEL_* __CODE_MODEL_*
- owner: TI compilers
  origin: compiler
  common: __TI_COMPILER_VERSION__
  names: __ti__ __ti_version__ __TMS470__ _TMS320C6X __C7000__ __PRU__
  families: __TI_* __TMS320* _TMS320*
- owner: Cray
  origin: compiler
  names: >-
    _CRAY _CRAYC __cray__ _CRAYT3E _CRAY1 _CRAYIEEE __CRAYXT_COMPUTE_LINUX_TARGET _RELEASE _RELEASE_MAJOR _RELEASE_MINOR
    _RELEASE_PATCHLEVEL __crayx1 _ADDR64 CRAY
- owner: EDG
  origin: compiler
  common: __EDG__ __EDG_VERSION__
  families: __EDG_*
- owner: other compilers
  origin: compiler
  common: __TINYC__
  names: >-
    __LLP64__
    __DMC__ __SC__ __ZTC__ __COMO__ __COMO_VERSION__ __KCC __KCC_VERSION _EXCEPTIONS __COMPILER_VERSION __PATHSCALE__
    __LP64 __ILP32 __RX __DEBUG
    __PATHCC__ __PATHCC_MINOR__
    __PATHCC_PATCHLEVEL__ __OPEN64__ __OPENCC__ __ghs__ __ghs __GHS_VERSION_NUMBER __DCC__ __VERSION_NUMBER__ __HIGHC__
    __MRC__ MPW_C MPW_CPLUS THINK_C __LCC__ __LCC_MINOR__ __MCST__ __POCC__ __PCC__ __PCC_MINOR__ __SDCC SDCC __CC65__
    __COMPCERT__ __chibicc__ __TenDRA__ __VBCC__ __SASC SASC __SASC__ AZTEC_C _DICE __ACK__ __PACIFIC__ _MRI __FUJITSU
    __FCC_VERSION __CLANG_FUJITSU __NEC__ __SNC__ __TASKING__ __CSMC__ __HIWARE__ __RENESAS__ __RENESAS_VERSION__
    __CCRX__ __CCRL__ __CCRH__ __HITACHI__ __XC __XC__ __XC8 __XC8__ __XC16 __XC16__ __XC32 __XC32__ __C30__ __18CXX
    HI_TECH_C __XCC__ __VISUALDSPVERSION__ __CCESVERSION__ __CODEVISIONAVR__ __IMAGECRAFT__ __CROSSWORKS_ARM __SES_ARM
    __SYSC__ _COMPILER_VERSION _SGI_COMPILER_VERSION __ORANGEC__ __CMB__ __BCC__ __SYNTHESIS__ __GHS_VERSION_NUMBER__
    __COMPCERT_VERSION__ __slimcc__ __VECTORC __VECTORC__ __MSPGCC__ __MTA__ __WAVE__ _PACC_VER _ADI_COMPILER
    __VERSIONNUM__ __FCC_major__ __FCC_version__ __fcc_version __CARM__ __CARC__ __CTC__ __CPCP__ __CMCS__ __CPTC__
    _ACC_ _UCC __AZTEC_C__ __CA__ __CHC__ __GHS_REVISION_DATE__ __HITACHI_VERSION__ __NDPC__ __NDPX__ __NWCC__ __SCCZ80
    __OPENCC_MINOR__ __OPENCC_PATCHLEVEL__ __SYSC_VER__ __VOSC__ __Z88DK __convexc__
  families: __ORANGEC_*__ __SDCC_* __PIC32* __dsPIC* __PIC24* __ADSP*
