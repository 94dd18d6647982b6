//===- StandardDomains.h - The domains that ship ----------------*- C++ -*-===//

#ifndef PRENEX_LIB_SOLVER_PREDICATES_STANDARDDOMAINS_H
#define PRENEX_LIB_SOLVER_PREDICATES_STANDARDDOMAINS_H

#include "prenex/Solver/Domain.h"

namespace prenex::solver {

std::unique_ptr<Domain> createRecordDomain();
std::unique_ptr<Domain> createOverloadingDomain();
std::unique_ptr<Domain> createPresenceDomain();
std::unique_ptr<Domain> createClassDomain();

} // namespace prenex::solver

#endif // PRENEX_LIB_SOLVER_PREDICATES_STANDARDDOMAINS_H
