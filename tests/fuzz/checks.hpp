#pragma once

#include <string>

// One check for each fuzz target. Any bytes must be read or else refused with an Error, and what is
// read must survive being written and read back. A check that fails aborts.
namespace s5::fuzz {

void check_intohylo(const std::string& bytes);
// This one also unpacks, and tells the format from the content.
void check_plain(const std::string& bytes);
void check_lwb(const std::string& bytes);
void check_ksp(const std::string& bytes);
void check_tptp(const std::string& bytes);
void check_dimacs(const std::string& bytes);
void check_textbook(const std::string& bytes);
void check_polish(const std::string& bytes);
void check_proof(const std::string& bytes);
void check_model(const std::string& bytes);
void check_sat_output(const std::string& bytes);

}  // namespace s5::fuzz
