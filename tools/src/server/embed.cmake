# cmake -DFOLDER=... -DOUTPUT=... -P embed.cmake writes the source of page_files().
file(GLOB_RECURSE names RELATIVE ${FOLDER} ${FOLDER}/*)
set(rows "")
foreach(name IN LISTS names)
  file(READ ${FOLDER}/${name} digits HEX)
  string(REGEX REPLACE "(..)" "\\\\x\\1" escaped "${digits}")
  string(APPEND rows "    {\"${name}\", \"${escaped}\"},\n")
endforeach()
file(WRITE ${OUTPUT} "#include \"server/page.hpp\"

std::span<const ayaori::studio::PageFile> ayaori::studio::page_files() {
  static constexpr PageFile files[]{
${rows}  };
  return files;
}
")
