find_package(Threads REQUIRED)
target_link_libraries(test-s5sat PRIVATE s5sat::s5sat Threads::Threads)
