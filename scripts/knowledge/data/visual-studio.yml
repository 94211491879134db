# What Microsoft documents of Visual Studio. Macros are `NAME=VALUE`, where a value of `?` is unknown, `??` means that
# the macro may not be defined at all, and `-` that it is not. A mode's macros carry over to the later modes.

# Of Visual Studio 2022. `c99` is the compiler with no /std flag, which claims no standard of C.
predefined:
  all: >-
    _MSC_BUILD=? _MSC_EXTENSIONS=1 _WIN32=1 _WIN64=1 _MT=1
    _DLL=1 _M_FP_PRECISE=1 _INTEGRAL_MAX_BITS=64 __STDC_HOSTED__=1 _MSVC_EXECUTION_CHARACTER_SET=?
    _MSVC_WARNING_LEVEL=? __has_include=?
  c: __STDC_VERSION__=201710L
  c99: _MSVC_TRADITIONAL=1
  c11: >-
    __STDC_VERSION__=201112L __STDC_NO_ATOMICS__=1 __STDC_NO_COMPLEX__=1 __STDC_NO_VLA__=1 __STDC_NO_THREADS__=??
    __STDC__=?? _MSVC_TRADITIONAL=0 __has_c_attribute=??
  c++14: >-
    __cplusplus=199711L _MSVC_LANG=201402L _MSVC_TRADITIONAL=1 _CPPRTTI=1 _CPPUNWIND=1 _WCHAR_T_DEFINED=1
    _NATIVE_WCHAR_T_DEFINED=1 _NATIVE_NULLPTR_SUPPORTED=1 __BOOL_DEFINED=1 __STDCPP_THREADS__=1
    __has_cpp_attribute=? __cpp_aggregate_nsdmi=201304L
    __cpp_alias_templates=200704L __cpp_attributes=200809L __cpp_binary_literals=201304L __cpp_constexpr=201304L
    __cpp_decltype=200707L __cpp_decltype_auto=201304L __cpp_delegating_constructors=200604L
    __cpp_enumerator_attributes=201411L __cpp_exceptions=199711L __cpp_generic_lambdas=201304L
    __cpp_inheriting_constructors=200802L __cpp_init_captures=201304L __cpp_initializer_lists=200806L
    __cpp_lambdas=200907L __cpp_namespace_attributes=201411L __cpp_nsdmi=200809L __cpp_range_based_for=?
    __cpp_raw_strings=200710L __cpp_ref_qualifiers=200710L __cpp_return_type_deduction=201304L __cpp_rtti=199711L
    __cpp_rvalue_references=200610L __cpp_sized_deallocation=201309L __cpp_static_assert=200410L
    __cpp_threadsafe_static_init=200806L __cpp_unicode_characters=200704L __cpp_unicode_literals=200710L
    __cpp_user_defined_literals=200809L __cpp_variable_templates=201304L __cpp_variadic_templates=200704L
    __has_cpp_attribute(noreturn)=200809 __has_cpp_attribute(deprecated)=201309
    __has_cpp_attribute(carries_dependency)=200809
  c++17: >-
    _MSVC_LANG=201703L __cpp_aggregate_bases=201603L __cpp_aligned_new=201606L __cpp_capture_star_this=201603L
    __cpp_constexpr=201603L __cpp_deduction_guides=201703L __cpp_fold_expressions=201603L
    __cpp_guaranteed_copy_elision=201606L __cpp_hex_float=201603L __cpp_if_constexpr=201606L
    __cpp_inheriting_constructors=201511L __cpp_inline_variables=201606L __cpp_noexcept_function_type=201510L
    __cpp_nontype_template_args=201411L __cpp_nontype_template_parameter_auto=201606L __cpp_range_based_for=201603L
    __cpp_static_assert=201411L __cpp_structured_bindings=201606L __cpp_template_template_args=201611L
    __cpp_variadic_using=201611L __has_cpp_attribute(fallthrough)=201603 __has_cpp_attribute(maybe_unused)=201603
    __has_cpp_attribute(nodiscard)=? __STDCPP_DEFAULT_NEW_ALIGNMENT__=16ull
  c++20: >-
    _MSVC_LANG=202002L __cpp_aggregate_paren_init=201902L __cpp_char8_t=? __cpp_concepts=202002L
    __cpp_conditional_explicit=201806L __cpp_consteval=201811L __cpp_constexpr=202002L
    __cpp_constexpr_dynamic_alloc=201907L __cpp_constexpr_in_decltype=?? __cpp_constinit=201907L
    __cpp_deduction_guides=201907L __cpp_designated_initializers=201707L __cpp_generic_lambdas=201707L
    __cpp_impl_coroutine=201902L __cpp_impl_destroying_delete=201806L __cpp_impl_three_way_comparison=201907L
    __cpp_init_captures=201803L __cpp_modules=201907L __cpp_nontype_template_args=201911L __cpp_using_enum=201907L
    __has_cpp_attribute(likely)=201803 __has_cpp_attribute(unlikely)=201803 __has_cpp_attribute(nodiscard)=201907
    __has_cpp_attribute(no_unique_address)=0 __has_cpp_attribute(msvc::no_unique_address)=?
  c++23: >-
    _MSVC_LANG=202302L __cpp_constexpr=? __cpp_consteval=? __cpp_explicit_this_parameter=?? __cpp_if_consteval=??
    __cpp_implicit_move=?? __cpp_multidimensional_subscript=?? __cpp_size_t_suffix=?? __cpp_static_call_operator=??
    __cpp_auto_cast=??
processors:
  x86-64: _M_X64=100 _M_AMD64=100
  aarch64: _M_ARM64=1
# `tag` is of microsoft/STL, whose <yvals_core.h> and list of headers are read. Without one, `headers` is the year of
# the newest standard headers, and `complete` that of the newest library that the conformance table has in full.
releases:
  2015:
    description: MSVC 19.0 (Visual Studio 2015 Update 3)
    standards: c++14 c99
    headers: 2014
    complete: 2014
    language-features: "-"
    predefined:
      all: >-
        _MSC_VER=1900 _MSC_FULL_VER=190024210 __has_include=- __has_cpp_attribute=- _MSVC_TRADITIONAL=-
        _MSVC_WARNING_LEVEL=?? _MSVC_EXECUTION_CHARACTER_SET=- _M_FP_PRECISE=??
  2017:
    description: MSVC 19.16 (Visual Studio 2017 15.9)
    standards: c++14 c++17 c99
    headers: 2017
    complete: 2017
    language-features: "??"
    predefined:
      all: _MSC_VER=1916 _MSC_FULL_VER=? _MSVC_EXECUTION_CHARACTER_SET=- _M_FP_PRECISE=??
  2019:
    description: MSVC 19.29 (Visual Studio 2019 16.11)
    standards: c++14 c++17 c++20 c++23 c99 c11 c
    tag: vs-2019-16.10
    complete: 2020
    flags: { c++23: /std:c++latest }
    predefined:
      all: _MSC_VER=1929 _MSC_FULL_VER=? _MSVC_EXECUTION_CHARACTER_SET=- _M_FP_PRECISE=??
      c11: __STDC_NO_THREADS__=1 __has_c_attribute=-
      c++20: __cpp_concepts=? __cpp_constexpr=?
      c++23: >-
        _MSVC_LANG=202004L __cpp_explicit_this_parameter=- __cpp_if_consteval=- __cpp_implicit_move=-
        __cpp_multidimensional_subscript=- __cpp_size_t_suffix=- __cpp_static_call_operator=- __cpp_auto_cast=-
    missing-headers: threads.h stdatomic.h
  2022:
    description: MSVC 19.44 (Visual Studio 2022 17.14)
    standards: c++14 c++17 c++20 c++23 c99 c11 c
    tag: vs-2022-17.14
    complete: 2020
    flags: { c++23: /std:c++23preview }
    predefined:
      all: _MSC_VER=1944 _MSC_FULL_VER=194435207
  2026:
    description: MSVC 19.50 (Visual Studio 2026 18.0)
    standards: c++14 c++17 c++20 c++23 c99 c11 c
    tag: msvc-build-tools-14.50
    complete: 2020
    flags: { c++23: /std:c++23preview }
    predefined:
      all: _MSC_VER=1950 _MSC_FULL_VER=?
# The headers that it has besides the standard's, the standard's that it lacks, and those in doubt.
headers: >-
  malloc.h fcntl.h sys/types.h sys/stat.h winapifamily.h sdkddkver.h crtdbg.h io.h windows.h winsock2.h ws2tcpip.h
  tchar.h process.h direct.h intrin.h immintrin.h sal.h vcruntime.h
missing-headers: stdbit.h stdckdint.h
doubtful-headers: arm_neon.h
# Headers that came to the Windows SDK or the compiler during or after 2019, with no tag to say so.
later-headers: threads.h stdatomic.h stdalign.h stdnoreturn.h tgmath.h yvals_core.h
header-macros:
  limits.h climits: CHAR_BIT=8 INT_MAX=2147483647 UINT_MAX=0xffffffff LONG_MAX=2147483647L ULONG_MAX=0xffffffffUL
  stdint.h cstdint: >-
    INT32_MAX=2147483647 UINT32_MAX=4294967295U INT64_MAX=9223372036854775807LL UINT64_MAX=18446744073709551615ULL
    INTPTR_MAX=9223372036854775807LL UINTPTR_MAX=18446744073709551615ULL SIZE_MAX=18446744073709551615ULL
  windows.h winsock2.h ws2tcpip.h: WIN32=? _WINDOWS_=? _INC_WINDOWS=? WINAPI=? MAX_PATH=260
  windows.h winsock2.h ws2tcpip.h sdkddkver.h: _WIN32_WINNT=? WINVER=? NTDDI_VERSION=?
  windows.h winsock2.h ws2tcpip.h winapifamily.h: WINAPI_FAMILY=? WINAPI_FAMILY_PARTITION=?
