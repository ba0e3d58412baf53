# The libraries that are compiled straight from their files. Their own build systems need meson or b2, ask for threads,
# lack a file in Debian's copy, or take minutes over parts that Ayaori does not use.

# plain_library(NAME GLOB EXCLUDED_REGEX COMPILE_OPTION...): headers that are made for it go to NAME in this build.
function(plain_library name sources excluded)
  file(GLOB sources RELATIVE ${${name}_source} ${${name}_source}/${sources})
  list(FILTER sources EXCLUDE REGEX "${excluded}")
  list(TRANSFORM sources PREPEND ${${name}_source}/)
  add_library(${name} STATIC ${sources})
  target_compile_options(${name} PRIVATE -w -DNDEBUG ${ARGN})
  target_include_directories(${name} PRIVATE ${PROJECT_BINARY_DIR}/${name} ${prefix}/include)
  set_target_properties(${name} PROPERTIES ARCHIVE_OUTPUT_DIRECTORY ${prefix}/lib)
endfunction()

# header(FILE MACRO...): each is NAME, which is 1, or NAME=VALUE.
function(header file)
  list(TRANSFORM ARGN REPLACE "^[^=]+$" "\\0=1")
  list(TRANSFORM ARGN REPLACE "^([^=]+)=(.*)" "#define \\1 \\2\n")
  list(JOIN ARGN "" lines)
  file(CONFIGURE OUTPUT ${file} CONTENT "${lines}")
endfunction()

# pkg_config_file(FILE NAME LIBS CFLAGS)
function(pkg_config_file file name libs cflags)
  file(CONFIGURE OUTPUT ${prefix}/lib/pkgconfig/${file}.pc CONTENT "Name: ${name}\nDescription: ${name}
Version: ${${name}_version}\nLibs: -L${prefix}/lib ${libs}\nCflags: ${cflags}\n")
endfunction()

# Without the definition, zlib declares lseek() with the wrong width.
plain_library(zlib *.c "^$" -O2 -DHAVE_UNISTD_H)
set_target_properties(zlib PROPERTIES OUTPUT_NAME z)
file(COPY ${zlib_source}/zlib.h ${zlib_source}/zconf.h DESTINATION ${prefix}/include)
pkg_config_file(zlib zlib -lz -I${prefix}/include)

plain_library(lcms2 src/*.c "^$" -O2 -DCMS_NO_PTHREADS -DHAVE_GMTIME_R -I${lcms2_source}/include)
pkg_config_file(lcms2 lcms2 -llcms2 -I${lcms2_source}/include)

# Its decoder alone.
plain_library(libwebp src/*/*.c "^src/(enc|mux|demux)/|_enc|/(enc|cost|ssim)|encode|_(mips|msa|neon|sse|avx)" -O2 -I${libwebp_source})
set_target_properties(libwebp PROPERTIES OUTPUT_NAME webpdecoder)
pkg_config_file(libwebp libwebp -lwebpdecoder -I${libwebp_source}/src)

plain_library(giflib *.c "^(e|get|q|gif[^_a]|gif_f)" -O2)
set_target_properties(giflib PROPERTIES OUTPUT_NAME gif)
file(COPY ${giflib_source}/gif_lib.h DESTINATION ${prefix}/include)

plain_library(pixman pixman/*.c "-(arm-.*|mips-.*|mmx|region|rvv|sse2|ssse3|vmx)[.]c"
  -O2 -DPACKAGE=pixman -DPIXMAN_NO_TLS -DHAVE_BUILTIN_CLZ -DSIZEOF_LONG=4)
string(REPLACE . ";" numbers ${pixman_version})
list(POP_FRONT numbers PIXMAN_VERSION_MAJOR PIXMAN_VERSION_MINOR PIXMAN_VERSION_MICRO)
configure_file(${pixman_source}/pixman/pixman-version.h.in pixman/pixman-version.h)

plain_library(cairo src/cairo*.c "-(image-mask-compositor|png|quartz.*|(ps|script|svg|tee)-surface|xcb.*|xlib.*)[.]c"
  -O2 -D_GNU_SOURCE -I${pixman_source}/pixman -I${PROJECT_BINARY_DIR}/pixman -I${freetype_source}/include)
header(cairo/config.h CAIRO_NO_MUTEX HAS_PIXMAN_GLYPHS HAVE_C11_ATOMIC_PRIMITIVES HAVE_CTIME_R HAVE_GMTIME_R
  HAVE_LOCALTIME_R HAVE_STDINT_H HAVE_STRNDUP HAVE_UINT64_T HAVE_UNISTD_H HAVE_ZLIB HAVE___UINT128_T SIZEOF_INT=4
  SIZEOF_LONG=4 SIZEOF_LONG_LONG=8 SIZEOF_SIZE_T=4 SIZEOF_VOID_P=4 WARN_UNUSED_RESULT=)
header(${prefix}/include/cairo-features.h CAIRO_FEATURES_H CAIRO_HAS_FT_FONT CAIRO_HAS_IMAGE_SURFACE
  CAIRO_HAS_MIME_SURFACE CAIRO_HAS_OBSERVER_SURFACE CAIRO_HAS_PDF_SURFACE CAIRO_HAS_RECORDING_SURFACE
  CAIRO_HAS_USER_FONT)
pkg_config_file(cairo cairo "-lcairo -lpixman -lfreetype -lz"
  "-I${cairo_source}/src -I${prefix}/include -I${freetype_source}/include")

# qpdf handles a few objects a page, so its size matters more than its speed.
plain_library(qpdf libqpdf/*.c* "Job|job|ArgParser|JSONHandler|gnutls|openssl|Embedded|EFStream|FileSpec|Outline|PageLabel"
  -Oz -DQPDF_DISABLE_QTC -I${qpdf_source}/include -I${qpdf_source}/libqpdf)
header(qpdf/qpdf/qpdf-config.h [[DEFAULT_CRYPTO="native"]] USE_CRYPTO_NATIVE HAVE_INTTYPES_H HAVE_STDINT_H HAVE_FSEEKO
  HAVE_LOCALTIME_R HAVE_RANDOM SIZEOF_SIZE_T=4 [[RANDOM_DEVICE="/dev/urandom"]])
foreach(name algorithm functional iostream map memory regex set sstream string vector)
  target_precompile_headers(qpdf PRIVATE "$<$<COMPILE_LANGUAGE:CXX>:<${name}$<ANGLE-R>>")
endforeach()
pkg_config_file(libqpdf qpdf "-lqpdf -ljpeg -lz" -I${qpdf_source}/include)

plain_library(boost libs/program_options/src/*.cpp winmain -Os)
file(GLOB boost_headers ${boost_source}/libs/*/include ${boost_source}/libs/numeric/*/include)
target_include_directories(boost PRIVATE ${boost_headers})
