// s5sat._core: the public C++ interface, call for call. The package around it makes that Python.

#include <pybind11/pybind11.h>
#include <pybind11/stl.h>

#include "python/session.hpp"
#include "s5sat/for_python.hpp"

namespace py = pybind11;

namespace s5sat::python {
namespace {

// The method, on a solver that is free.
template <class Result, class... Arguments>
auto quick(Result (Solver::*method)(Arguments...)) {
  return [method](Session& session, Arguments... arguments) {
    return (session.solver().*method)(arguments...);
  };
}

template <class Result, class... Arguments>
auto quick(Result (Solver::*method)(Arguments...) const) {
  return [method](Session& session, Arguments... arguments) {
    return (session.solver().*method)(arguments...);
  };
}

// Building a formula changes its solver too.
template <class Result, class... Arguments>
auto quick(Result (*function)(Arguments...)) {
  return [function](Session& session, Arguments... arguments) {
    session.solver();
    return function(arguments...);
  };
}

// pybind11 crashes if it cannot allocate an object, and does not catch std::bad_alloc at the end of
// a constructor. So these classes throw instead, and their objects come from functions.
template <class Type>
py::class_<Type> bind_class(py::module_& module, const char* name) {
  py::class_<Type> bound(module, name);
  auto* type = reinterpret_cast<PyTypeObject*>(bound.ptr());
  type->tp_new = nullptr;
  type->tp_alloc = [](PyTypeObject* own, Py_ssize_t items) {
    PyObject* object = PyType_GenericAlloc(own, items);
    if (object == nullptr) throw std::bad_alloc();
    return object;
  };
  return bound;
}

// A file's name may have any bytes, and so may a message that has it.
py::str decoded(const std::string& text) {
  return py::bytes(text).attr("decode")("utf-8", "replace");
}

std::optional<bool> satisfiable(Result result) {
  return result == Result::Unknown ? std::nullopt : std::optional(result == Result::Satisfiable);
}

void bind_problem(py::module_& module) {
  bind_class<Problem>(module, "Problem")
      .def_static("from_file",
                  [](const std::string& path, const std::string& format, bool global, bool valid,
                     std::optional<std::size_t> number) {
                    prepare_to_throw();
                    const Unlocked unlocked;
                    return Problem::from_file(path, {format, global, valid, number});
                  })
      .def_static("from_text",
                  [](std::string_view text, const std::string& format, bool global, bool valid,
                     std::optional<std::size_t> number) {
                    prepare_to_throw();
                    return Problem::from_text(text, {format, global, valid, number});
                  })
      .def("logic", &Problem::logic)
      .def("has_goal", &Problem::has_goal)
      .def("warnings", &Problem::warnings);
}

void bind_answer(py::module_& module) {
  bind_class<Answer>(module, "Answer")
      .def_property_readonly("satisfiable", [](const Answer& a) { return satisfiable(a.result); })
      .def_readonly("lower_bound", &Answer::lower_bound)
      .def_readonly("minimal", &Answer::minimal)
      .def_readonly("proof", &Answer::proof)
      .def_readonly("explanation", &Answer::explanation)
      .def_property_readonly("core", [](const Answer& answer) {
        py::list core;
        for (const Statement& s : answer.core)
          core.append(py::make_tuple(s.formula, s.global, s.goal));
        return core;
      });
  bind_class<Suite>(module, "Suite")
      .def_property_readonly("satisfiable", [](const Suite& s) { return satisfiable(s.result); })
      .def_readonly("pairs", &Suite::pairs)
      .def_readonly("lower_bound", &Suite::lower_bound)
      .def_readonly("never", &Suite::never)
      .def_readonly("always", &Suite::always);
}

void bind_drawing(py::module_& module) {
  using Triple = std::tuple<std::string, std::size_t, std::size_t>;
  module.def("drawing", [](std::string_view logic, const std::vector<Triple>& triples) {
    std::vector<Edge> edges;
    edges.reserve(triples.size());
    for (const auto& [agent, from, to] : triples) edges.push_back({agent, from, to});
    const detail::Drawing drawing = detail::drawing_of(logic, edges);
    return std::pair(drawing.legend, drawing.is_mutual);
  });
}

void bind_building(py::class_<Session>& session) {
  session.def("atom", quick(&Solver::atom))
      .def("constant", quick(&Solver::constant))
      .def("parse", quick(&Solver::parse))
      .def("warnings", quick(&Solver::warnings))
      .def("copy",
           [](Session& own, Session& other, const Formula& formula) {
             other.solver();
             return own.solver().copy(formula);
           })
      .def("negation", quick(&operator~))
      .def("denial", quick(&denial))
      .def("conjunction", quick(&operator&))
      .def("disjunction", quick(&operator|))
      .def("implies", quick(&implies))
      .def("iff", quick(&iff))
      .def("box", quick(&box_for))
      .def("diamond", quick(&diamond_for))
      .def("everyone", quick(&everyone))
      .def("common", quick(&common))
      .def("whether", quick(&whether))
      .def("after", quick(&after))
      .def("sees", quick(&Solver::sees))
      .def("text", quick(&plain_text))
      .def("add", quick(&Solver::add))
      .def("add_global", quick(&Solver::add_global))
      .def("add_problem", quick(&Solver::add_problem));
}

void bind_asking(py::class_<Session>& session) {
  using Formulas = std::vector<Formula>;
  using Limit = std::optional<double>;
  session
      .def("solve",
           [](Session& own, const Formulas& assumptions, Limit limit) {
             return satisfiable(
                 own.run(limit, [&](Solver& solver) { return solver.solve(assumptions); }));
           })
      .def("ask",
           [](Session& own, const std::string& wish, const Formulas& assumptions, Limit limit) {
             const Wishes wishes = {wish == "smallest_model", wish == "core", wish == "proof",
                                    wish == "explanation"};
             return own.run(limit, [&](Solver& solver) { return solver.ask(wishes, assumptions); });
           })
      .def("pairwise",
           [](Session& own, const Formulas& assumptions, Limit limit) {
             return own.run(limit, [&](Solver& solver) { return solver.pairwise(assumptions); });
           })
      .def("solve_in_each_logic",
           [](Session& own, const Formulas& assumptions, Limit limit) {
             py::list rows;
             for (const ResultInLogic& row : own.run(limit, [&](Solver& solver) {
                    return solver.solve_in_each_logic(assumptions);
                  }))
               rows.append(py::make_tuple(row.logic, satisfiable(row.result), row.weakest));
             return rows;
           })
      .def("explain",
           [](Session& own, const Formula& goal, Limit limit) {
             return own.run(limit,
                            [&](Solver& solver) { return detail::Goals::explain(solver, goal); });
           })
      .def("verify",
           [](Session& own, const std::string& proof, const Formulas& assumptions, Limit limit) {
             const Verification found =
                 own.run(limit, [&](Solver& solver) { return solver.verify(proof, assumptions); });
             return std::pair(found.verified, found.cause);
           })
      .def("interrupt", &Session::interrupt)
      .def("logic", quick(&Solver::logic))
      .def("model", quick(&Solver::model))
      .def("csv", quick(&Solver::csv))
      .def("edges",
           [](Session& own) {
             const std::optional<std::vector<Edge>> found = own.solver().edges();
             std::optional<py::list> edges;
             if (!found) return edges;
             edges.emplace();
             for (const Edge& e : *found) edges->append(py::make_tuple(e.agent, e.from, e.to));
             return edges;
           })
      .def("holds", quick(&Solver::holds))
      .def("worlds_where", quick(&Solver::worlds_where))
      .def("holds_foreign",
           [](Session& own, Session& other, const Formula& formula) {
             other.solver();
             return detail::holds_foreign(own.solver(), formula);
           })
      .def("failed_assumptions", quick(&Solver::failed_assumptions));
}

}  // namespace
}  // namespace s5sat::python

PYBIND11_MODULE(_core, module) {
  using namespace s5sat::python;
  prepare_to_throw();
  module.attr("version") = S5SAT_VERSION;
  py::register_local_exception_translator([](std::exception_ptr thrown) {
    // pybind11 would turn this into a RuntimeError.
    if (PyErr_ExceptionMatches(PyExc_MemoryError) != 0) return;
    try {
      std::rethrow_exception(std::move(thrown));
    } catch (const s5sat::Error& error) {
      const py::object type = py::module_::import("s5sat._errors").attr("Error");
      PyErr_SetObject(type.ptr(), decoded(error.what()).ptr());
    }
  });
  bind_class<s5sat::Formula>(module, "Handle")
      .def("equals", &s5sat::Formula::operator==)
      .def("hash", [](const s5sat::Formula& formula) { return py::int_(formula.hash()); });
  bind_problem(module);
  bind_answer(module);
  bind_drawing(module);
  py::class_<Session> session = bind_class<Session>(module, "Session");
  session.def_readonly("born", &Session::born)
      .def_static("open", [](std::string_view logic, std::optional<std::int64_t> born) {
        prepare_to_throw();
        // Python owns it. If pybind11 failed to take over a unique_ptr, it would be freed twice.
        return new Session(logic, born);
      });
  bind_building(session);
  bind_asking(session);
}
