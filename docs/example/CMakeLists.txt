# A project of its own that uses s5sat. Copy this folder to start yours.

cmake_minimum_required(VERSION 3.21)
project(bicycles VERSION 1.0 LANGUAGES CXX)

set(S5SAT_GIT_URL "" CACHE STRING "Build s5sat from this repository; if empty, find the installed one")
set(S5SAT_GIT_TAG main CACHE STRING "The branch, tag or commit to build")

if(S5SAT_GIT_URL)
  include(FetchContent)
  FetchContent_Declare(s5sat GIT_REPOSITORY ${S5SAT_GIT_URL} GIT_TAG ${S5SAT_GIT_TAG})
  FetchContent_MakeAvailable(s5sat)
else()
  find_package(s5sat 1.0 REQUIRED)
endif()

add_executable(bicycles bicycles.cpp)
target_link_libraries(bicycles PRIVATE s5sat::s5sat)
