# Macros that users set to select what system headers declare. The headers are watched for tests of these names.
names: >-
  _GNU_SOURCE _DEFAULT_SOURCE _BSD_SOURCE _SVID_SOURCE _POSIX_SOURCE _POSIX_C_SOURCE _XOPEN_SOURCE
  _XOPEN_SOURCE_EXTENDED _ISOC99_SOURCE _ISOC11_SOURCE _ISOC2X_SOURCE _ATFILE_SOURCE _LARGEFILE_SOURCE
  _LARGEFILE64_SOURCE _FILE_OFFSET_BITS _TIME_BITS _FORTIFY_SOURCE _DARWIN_C_SOURCE _DARWIN_USE_64_BIT_INODE
  _DARWIN_UNLIMITED_SELECT __APPLE_USE_RFC_3542
  __STDC_WANT_LIB_EXT1__ __STDC_WANT_LIB_EXT2__ __STDC_WANT_IEC_60559_BFP_EXT__ __STDC_WANT_IEC_60559_DFP_EXT__
  __STDC_WANT_IEC_60559_FUNCS_EXT__ __STDC_WANT_IEC_60559_TYPES_EXT__ __STDC_WANT_IEC_60559_EXT__
  __STDC_WANT_DEC_FP__ __STDC_WANT_SECURE_LIB__ _USE_MATH_DEFINES NOMINMAX WIN32_LEAN_AND_MEAN NOGDI NOUSER NOSERVICE
  NOMCX NOIME NOCRYPT NOCOMM WIN32_NO_STATUS _WIN32_WINNT WINVER NTDDI_VERSION UNICODE _UNICODE _CRT_RAND_S
  _CRT_SECURE_NO_WARNINGS _CRT_SECURE_NO_DEPRECATE _CRT_NONSTDC_NO_WARNINGS _CRT_NONSTDC_NO_DEPRECATE
  _WINSOCK_DEPRECATED_NO_WARNINGS __USE_MINGW_ANSI_STDIO _USE_32BIT_TIME_T
# Visual Studio's C library and the Windows SDK cannot be read here. Microsoft says to set these before those headers.
ucrt:
  windows.h winsock2.h ws2tcpip.h: >-
    NOMINMAX WIN32_LEAN_AND_MEAN NOGDI NOUSER NOSERVICE NOMCX NOIME NOCRYPT NOCOMM WIN32_NO_STATUS _WIN32_WINNT WINVER
    NTDDI_VERSION UNICODE
  sdkddkver.h: _WIN32_WINNT WINVER NTDDI_VERSION
  winsock2.h ws2tcpip.h: _WINSOCK_DEPRECATED_NO_WARNINGS
  tchar.h: _UNICODE
  math.h cmath: _USE_MATH_DEFINES
  stdlib.h cstdlib: _CRT_RAND_S
  stdio.h stdlib.h string.h time.h wchar.h io.h cstdio cstdlib cstring ctime cwchar: >-
    _CRT_SECURE_NO_WARNINGS _CRT_SECURE_NO_DEPRECATE _CRT_NONSTDC_NO_WARNINGS _CRT_NONSTDC_NO_DEPRECATE
# What each of these macros adds to these headers is measured with glibc.
glibc:
  macros: >-
    _GNU_SOURCE _DEFAULT_SOURCE _BSD_SOURCE _SVID_SOURCE _POSIX_SOURCE _POSIX_C_SOURCE=200809L _XOPEN_SOURCE=700
    _XOPEN_SOURCE_EXTENDED _ISOC99_SOURCE _ISOC11_SOURCE _ISOC2X_SOURCE _ATFILE_SOURCE _LARGEFILE_SOURCE
    _LARGEFILE64_SOURCE
  headers: >-
    stdarg.h ctype.h dirent.h dlfcn.h errno.h fcntl.h fenv.h fnmatch.h ftw.h glob.h grp.h langinfo.h limits.h link.h locale.h
    math.h netdb.h poll.h pthread.h pwd.h sched.h search.h semaphore.h setjmp.h signal.h spawn.h stdio.h stdlib.h
    string.h strings.h syslog.h termios.h time.h ucontext.h unistd.h utmpx.h wchar.h endian.h arpa/inet.h net/if.h
    netinet/in.h netinet/tcp.h sys/mman.h sys/resource.h sys/select.h sys/socket.h sys/stat.h sys/statvfs.h sys/time.h
    sys/types.h sys/uio.h sys/wait.h
