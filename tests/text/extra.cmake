# The tests pack their own archives.
target_link_libraries(test-text PRIVATE s5sat-uses-zlib s5sat-uses-lzma s5sat-uses-bzip2)
