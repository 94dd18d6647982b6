//===- View.h - The solver, as a domain sees it -----------------*- C++ -*-===//

#ifndef PRENEX_LIB_SOLVER_PREDICATES_VIEW_H
#define PRENEX_LIB_SOLVER_PREDICATES_VIEW_H

#include "Solver/Predicates/PredicateStore.h"

namespace prenex::solver {

/// One object serves all calls of all domains. It is a Goal while one is set.
class PredicateStore::View final : public Goal {
public:
  explicit View(PredicateStore &Store) : Store(Store), Graph(Store.Graph) {}

  void setGoal(PredicateId Woken) {
    Id = Woken;
    Is = Store[Id];
    Waits = false;
  }
  bool waits() const { return Waits; }

  const Document &document() const override { return Store.C.Doc; }
  Standing standingOf(ItemId Declaration) const override {
    return Store.Standings.lookup(Declaration.index());
  }
  Form formOf(TypeRef Type) const override;
  ConstructorId headOf(TypeRef Type) const override {
    return Graph[node(Type)].Head;
  }
  TypeRef argumentOf(TypeRef Type, uint32_t Index) const override {
    return ref(Graph.arguments(Graph[node(Type)])[Index]);
  }
  TypeRef newVariable() override {
    return ref(Graph.addVariable(Store.Pools.rank()));
  }
  TypeRef build(TypeId Written,
                llvm::function_ref<TypeRef(VarId)> For) override;

  RelationId relation() const override { return Is.Of; }
  llvm::StringRef label() const override {
    return document().text(document().relation(Is.Of).Label);
  }
  TypeRef subject() const override { return ref(Graph.argument(Is.First)); }
  ConstructorId head() const override { return headOf(subject()); }
  TypeRef argument(uint32_t Index) const override {
    return argumentOf(subject(), Index);
  }
  TypeRef result(uint32_t Index) const override {
    return ref(Store.arguments(Is)[Index + 1]);
  }
  void unify(TypeRef Found, TypeRef Expected) override {
    Store.Equations.post(node(Found), node(Expected));
  }
  void require(llvm::ArrayRef<TypeRef> Types) override;
  bool useInstance() override;
  void useInstance(ItemId Instance,
                   llvm::function_ref<TypeRef(VarId)> For) override;
  void wait() override { Waits = true; }

  NodeId node(TypeRef Type) const { return Graph.find(NodeId(Type.index())); }

private:
  TypeRef ref(NodeId Node) const { return TypeRef(Graph.find(Node).index()); }
  void applyInstance(ItemId Instance);

  PredicateStore &Store;
  TypeGraph &Graph;
  PredicateId Id;
  Obligation Is;
  bool Waits = false;
};

} // namespace prenex::solver

#endif // PRENEX_LIB_SOLVER_PREDICATES_VIEW_H
