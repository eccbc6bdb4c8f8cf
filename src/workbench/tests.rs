use super::*;
use crate::algebra::Elem;
use crate::algebra::testing::ring;
use std::time::Duration;

fn bench() -> Workbench<()> {
    Workbench::new(History::new(ring(4, 1, 0), 10, Elem::ONE, 7).unwrap(), Runner::new(1, || {}))
}

fn perform(bench: &mut Workbench<()>, request: Request) -> Notice {
    bench.submit(request, ());
    loop {
        let seen = bench.runner.events();
        match bench.poll() {
            Some((.., notice)) => return notice,
            None => bench.runner.wait(seen, Duration::from_secs(1)),
        }
    }
}

fn intend(bench: &mut Workbench<()>, intent: Intent) {
    assert!(matches!(perform(bench, Request::Intent(intent)), Notice::Done(_)));
}

#[test]
fn undo_and_redo_rebuild_the_states_that_were_dropped() {
    let mut bench = bench();
    let picture = |bench: &Workbench<()>| (bench.state().generator(), bench.state().print_received());
    let mut pictures = vec![picture(&bench)];
    while pictures.len() < 150 {
        for intent in [
            Intent::Use("random(divisors(f, degree=4))".into()),
            Intent::Channel(Edit::RandomMessage),
            Intent::Channel(Edit::RandomErrors("2".into())),
        ] {
            intend(&mut bench, intent);
            pictures.push(picture(&bench));
        }
    }
    for by in [-149, 70, -3, 41, -100, 1000] {
        perform(&mut bench, Request::Travel(by));
        assert_eq!(picture(&bench), pictures[bench.history.cursor()]);
    }
}

#[test]
fn a_run_of_scrolling_is_one_step_that_names_the_generator() {
    let mut bench = bench();
    for movement in [Move::By(1), Move::Degree(true), Move::By(5), Move::Degree(false), Move::First] {
        intend(&mut bench, Intent::Browse(movement));
    }
    let actions: Vec<_> = bench.history.steps()[1..].iter().map(|step| step.action.clone()).collect();
    assert_eq!(actions, [Action::Generator("X^5 + 1".into())]);
}

#[test]
fn work_is_unsaved_from_a_change_until_a_save_or_an_undo() {
    let (mut bench, folder) = (bench(), tempfile::tempdir().unwrap());
    let save = || Request::Save { path: folder.path().join("s.ron"), replace: false };
    let error = || Request::Intent(Intent::Channel(Edit::OneMoreError));
    let story = [
        (error(), true),
        (Request::Travel(-1), false),
        (error(), true),
        (save(), false),
        (Request::Note("n".into()), true),
        (save(), false),
    ];
    for (request, dirty) in story {
        perform(&mut bench, request);
        assert_eq!(bench.is_dirty(), dirty);
    }
    let nowhere = Request::Save { path: folder.path().join("missing/s.ron"), replace: false };
    perform(&mut bench, error());
    assert!(matches!(perform(&mut bench, nowhere), Notice::Refused(_)) && bench.is_dirty());
    assert_eq!(bench.path, Some(folder.path().join("s.ron")));
}

#[test]
fn an_autosave_is_offered_only_once_its_explorer_is_gone() {
    let (session, folder) = (bench().history.session(), tempfile::tempdir().unwrap());
    let saved = || {
        std::fs::read_dir(folder.path())
            .unwrap()
            .flatten()
            .filter(|entry| entry.path().extension().is_some_and(|end| end == "ron"))
            .count()
    };
    let [living, crashed] = [(); 2].map(|()| Autosave::new(folder.path().into()));
    living.keep(Some(session.clone()));
    crashed.keep(Some(session));
    while saved() < 2 {
        std::thread::yield_now();
    }
    assert!(Orphan::find(folder.path()).is_none());
    drop(crashed);
    let (orphan, steps) = Orphan::find(folder.path()).unwrap();
    assert!(steps == 1 && Orphan::find(folder.path()).is_none());
    living.retire(orphan);
    living.keep(None);
    drop(living);
    assert_eq!(std::fs::read_dir(folder.path()).unwrap().count(), 0);
}
