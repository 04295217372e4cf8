#include <fmt/format.h>

#include <cmath>

#include "app/workspace.hpp"
#include "io/background/serve_job.hpp"
#include "scene/background/finished_job.hpp"
#include "scene/kinds/fit_solution.hpp"
#include "support/curves.hpp"
#include "support/fake_host.hpp"

namespace batten {
namespace {

constexpr int long_row_count = 50'000;

/// Serves each request at once, through the same bytes as a worker would get.
class InstantBackground : public Background {
 public:
  InstantBackground() { set_background(this); }
  ~InstantBackground() override { set_background(nullptr); }

  std::unique_ptr<Job> start(std::span<const std::string_view> request) override {
    ++started;
    std::vector<std::string> parts;
    if (outcome == Job::State::done) {
      serve_job(FinishedJob(outcome, {request.begin(), request.end()}), [&](auto reply) {
        parts = {reply.begin(), reply.end()};
      });
    }
    return std::make_unique<FinishedJob>(outcome, std::move(parts));
  }

  Job::State outcome = Job::State::done;
  int started = 0;
};

class HostWithLists : public FakeHost {
 public:
  ListStorage* lists() override { return &lists_; }

  FakeHost disk;

 private:
  ListsInStorage lists_{disk};
};

FitDefinition long_fit(Method method = Method::linear) {
  FitDefinition fit{.method = method};
  for (int i = 0; i < long_row_count; ++i) fit.data.emplace_back(i, std::sin(i / 900.0), 0);
  return fit;
}

Document document_of(Recipe recipe) { return {{.items = {{"Long", std::move(recipe)}}}, {}}; }

void run_frames(Workspace& workspace) {
  while (workspace.has_work() || workspace.editor().pending_item()) {
    if (workspace.work()) workspace.finish_opening();
    workspace.editor().work(0.01);
    workspace.keep_edits();
  }
}

Scene scene_after_reload(Host& host) {
  Workspace workspace(host, "");
  run_frames(workspace);
  return workspace.editor().scene();
}

TEST(LargeWork, AFitFromTheBackgroundIsTheOneThatWouldBeMadeHere) {
  FitDefinition fit = long_fit(Method::least_squares);
  fit.count = 40;
  fit.pinned = {7};
  fit.data_weights.assign(long_row_count, 2);
  const FitResult expected = fit_curve(fit);
  InstantBackground background;
  const Item item("", fit);
  EXPECT_EQ(background.started, 0);
  while (item.progress()) item.work(0.01);
  EXPECT_EQ(background.started, 1);
  EXPECT_EQ(item.curve()->definition(), expected.curve.definition());
  EXPECT_EQ(fit_report(item)->errors, expected.report.errors);
  EXPECT_EQ(fit_report(item)->system->corner, expected.report.system->corner);
}

TEST(LargeWork, AFitIsMadeHereIfItCannotWaitOrThereIsNoWorkerAndAFailureIsTold) {
  InstantBackground background;
  const Item hurried("", long_fit());
  hurried.finish();
  EXPECT_TRUE(hurried.is_solved());
  EXPECT_EQ(background.started, 0);
  for (const Job::State outcome : {Job::State::unavailable, Job::State::failed}) {
    background.outcome = outcome;
    const Item item("", long_fit());
    while (item.progress()) item.work(0.01);
    EXPECT_EQ(item.is_solved(), outcome == Job::State::unavailable);
    EXPECT_EQ(item.solution().problem.find("not enough memory") != std::string::npos,
              outcome == Job::State::failed);
  }
}

TEST(LargeWork, AFaultInTheMiddleOfALongTableIsShownAndMended) {
  const InstantBackground background;
  std::string text;
  for (int i = 0; i < 25'000; ++i)
    text += fmt::format("{}.000001,{}\n", i, i == 12'000 ? "1O" : "0.125");
  FakeHost host;
  Workspace workspace(host, "");
  workspace.open_file("long.csv", text);
  ASSERT_TRUE(workspace.opening());
  run_frames(workspace);
  const WaitingTable& table = *workspace.imports().waiting();
  ASSERT_EQ(table.faulty_cell, (CellAt{12'001, 1}));
  const std::vector<SheetRow>& rows = table.source.sheet().rows;
  EXPECT_EQ(count_of(rows) + table.source.unshown_row_count(), 25'000);
  EXPECT_TRUE(std::any_of(rows.begin(), rows.end(),
                          [](const SheetRow& row) { return row.cells[1] == "1O"; }));

  TableChoices mended;
  mended.cells.mended[*table.faulty_cell] = "10";
  workspace.imports().choose(mended);
  workspace.cancel_opening();
  EXPECT_FALSE(table.before);
  workspace.imports().choose(mended);
  run_frames(workspace);
  ASSERT_EQ(workspace.editor().point_count(), 25'000);
  EXPECT_EQ((*workspace.editor().item()->points())[12'000], Point(12'000.000001, 10, 0));
}

TEST(LargeWork, ListsAreStoredOnceComeBackExactlyAndGoWithTheLastSlotThatNamesThem) {
  HostWithLists host;
  host.capacity = 10'000;
  Workspace workspace(host, "");
  FitDefinition fit = long_fit();
  fit.rho.assign(long_row_count, 0.1);
  Document document = document_of(fit);
  document.scene.items.push_back(document.scene.items[0].renamed("Copy"));
  workspace.open(document);
  EXPECT_TRUE(workspace.has_unkept_work());
  run_frames(workspace);
  EXPECT_FALSE(workspace.has_unkept_work());
  EXPECT_EQ(host.disk.stored.size(), 2);

  host.disk.is_full = true;
  fit.method = Method::monotone;
  workspace.editor().apply(Recipe(fit));
  workspace.keep_edits();
  run_frames(workspace);
  EXPECT_EQ(scene_after_reload(host), workspace.editor().scene());

  workspace.editor().apply(document_of(seven_point_cubic()).scene);
  workspace.keep_edits();
  EXPECT_TRUE(host.disk.stored.empty());
}

TEST(LargeWork, WorkThatIsLeftWhileItIsBeingSavedKeepsItsOwnSlot) {
  HostWithLists host;
  Workspace workspace(host, "");
  workspace.editor().apply(document_of(long_fit()).scene);
  workspace.open(document_of(seven_point_cubic()));
  run_frames(workspace);
  EXPECT_EQ(scene_after_reload(host), workspace.editor().scene());
  const std::vector<RecentWork> recent = workspace.recent_work();
  ASSERT_EQ(recent.size(), 1);
  EXPECT_EQ(recent[0].title, "Long");
  workspace.open_recent(recent[0].slot);
  run_frames(workspace);
  EXPECT_EQ(workspace.editor().scene(), document_of(long_fit()).scene);
}

TEST(LargeWork, ADamagedListIsReportedAndItsSlotIsLeft) {
  HostWithLists host;
  Workspace first(host, "");
  first.open(document_of(long_fit()));
  run_frames(first);
  host.disk.stored.begin()->second[1000] ^= 1;
  const auto slots = host.stored;
  Workspace second(host, "");
  run_frames(second);
  EXPECT_NE(second.message()->text.find("damaged"), std::string::npos);
  EXPECT_TRUE(second.editor().scene().items.empty());
  EXPECT_EQ(host.stored, slots);
}

}  // namespace
}  // namespace batten
