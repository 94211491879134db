# The headers that toolchain profiles know, besides the standard's.
read: >-
  experimental/coroutine experimental/filesystem experimental/optional experimental/string_view
  experimental/source_location experimental/memory_resource experimental/type_traits cxxabi.h bits/c++config.h __config
  features.h endian.h byteswap.h alloca.h malloc.h unistd.h fcntl.h pthread.h dlfcn.h execinfo.h strings.h sys/types.h
  sys/param.h sys/cdefs.h sys/stat.h sys/time.h sys/mman.h _mingw.h winapifamily.h sdkddkver.h crtdbg.h io.h
  TargetConditionals.h Availability.h AvailabilityMacros.h xlocale.h machine/endian.h sys/endian.h osreldate.h newlib.h
  sys/socket.h netinet/in.h netinet/tcp.h arpa/inet.h netdb.h poll.h sched.h semaphore.h dirent.h getopt.h libgen.h
  pwd.h sys/resource.h sys/wait.h sys/select.h sys/uio.h sys/un.h sys/file.h sys/utsname.h sys/epoll.h sys/random.h
  linux/version.h
# These define thousands of macros. Only those that another header defines too are recorded, and the `wanted` ones.
sampled: windows.h winsock2.h ws2tcpip.h sys/syscall.h sys/auxv.h sys/ioctl.h termios.h sys/event.h tchar.h
wanted: >-
  WIN32 WINNT _WINDOWS_ _INC_WINDOWS _WINSOCKAPI_ _WINSOCK2API_ WINAPI CALLBACK APIENTRY MAX_PATH min max near far ERROR
  TRUE FALSE TEXT INVALID_SOCKET SOCKET_ERROR INVALID_HANDLE_VALUE _AMD64_ FIONREAD FIONBIO TIOCGWINSZ AT_HWCAP AT_HWCAP2
# Only whether they exist is recorded.
looked-for: >-
  intrin.h immintrin.h x86intrin.h cpuid.h arm_neon.h unwind.h sal.h vcruntime.h yvals_core.h android/api-level.h
  process.h direct.h syslog.h grp.h spawn.h glob.h fnmatch.h regex.h langinfo.h net/if.h ifaddrs.h
  sys/times.h sys/statvfs.h sys/sysctl.h sys/prctl.h sys/eventfd.h sys/inotify.h
