#pragma once

#include "base/spool.hpp"
#include "search/proofs/search_proof.hpp"

namespace s5 {

// One thread's part of a proof. It waits in a temporary file, as only the winner's is wanted.
class Branch {
 public:
  explicit Branch(SearchProof& trunk)
      : trunk_(trunk), out_(text_, trunk.out), proof_(trunk.branch(out_)) {}

  SearchProof& proof() { return proof_; }

  void join(const Monitor& monitor) {
    text_.flush();
    spool_.replay([&](std::string_view text) {
      monitor.poll();
      trunk_.out.append(text);
    });
    trunk_.out.join(out_);
  }

 private:
  SearchProof& trunk_;
  Spool spool_;
  Writer text_{[this](std::string_view text) { spool_.append(text); }};
  ProofWriter out_;
  SearchProof proof_;
};

}  // namespace s5
