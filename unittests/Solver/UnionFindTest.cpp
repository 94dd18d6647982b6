//===- UnionFindTest.cpp - Classes and their undoing ----------------------===//

#include "Solver/Core/UnionFind.h"

#include "Testing.h"

using namespace prenex;
using namespace prenex::solver;

namespace {

using Key = Id<struct KeyTag>;

TEST(UnionFind, AgreesWithAPlainPartitionThroughNestedSnapshots) {
  test::Random Dice(1);
  Journal Undo;
  UnionFind<Key, uint32_t> Classes(Undo);
  // For each key, the value of its class; and the same for each snapshot.
  std::vector<uint32_t> Model;
  std::vector<std::vector<uint32_t>> Saved;
  for (int Round = 0; Round < 2000; ++Round) {
    if (uint32_t Roll = Dice.below(10); Roll < 4 || Model.empty()) {
      Model.push_back(Round);
      Classes.add(Round);
    } else if (Roll < 7) {
      Key A = Classes.find(Key(Dice.below(Model.size())));
      Key B = Classes.find(Key(Dice.below(Model.size())));
      uint32_t Kept = Classes[A], Lost = Classes[B];
      std::replace(Model.begin(), Model.end(), Lost, Kept);
      if (A != B)
        Classes.unite(A, B, Kept);
    } else if (Roll < 8 || Saved.empty()) {
      Undo.snapshot();
      Saved.push_back(Model);
    } else {
      Roll == 8 ? Undo.rollback() : Undo.commit();
      Model = Roll == 8 ? Saved.back() : Model;
      Saved.pop_back();
    }
    ASSERT_EQ(Classes.size(), Model.size());
    for (uint32_t I = 0; I < Model.size(); ++I)
      ASSERT_EQ(Classes[Classes.find(Key(I))], Model[I]);
  }
}

TEST(Undoable, RestoresAnElementThatEachSnapshotChanges) {
  Journal Undo;
  Undoable<int> Cell(Undo, 1);
  for (int Value : {1, 3}) {
    Undo.snapshot();
    Cell.edit(0) = Value;
    Cell.edit(0) = Value + 1;
  }
  Undo.rollback();
  EXPECT_EQ(Cell[0], 2);
  Undo.rollback();
  EXPECT_EQ(Cell[0], 0);
}

TEST(Undoable, RestoresWhatWasPoppedAndOverwritten) {
  Journal Undo;
  Undoable<int> Stack(Undo);
  Stack.push(1);
  Stack.push(2);
  {
    ScopedRollback Away(Undo);
    Stack.pop();
    Stack.pop();
    Stack.push(3);
  }
  EXPECT_THAT(Stack.all().vec(), testing::ElementsAre(1, 2));
}

} // namespace
