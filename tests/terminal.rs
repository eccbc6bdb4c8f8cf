//! The real binary on a pseudo-terminal.
#![cfg(unix)]

mod common;
#[path = "common/pty.rs"]
mod pty;

use common::{BINARY, Sandbox};
use portable_pty::CommandBuilder;
use pty::Pty;

fn start(sandbox: &Sandbox, arguments: &[&str], no_color: bool) -> Pty {
    let mut command = CommandBuilder::new(BINARY);
    command.args(arguments);
    command.cwd(sandbox.path(""));
    sandbox.environment().into_iter().for_each(|(name, value)| command.env(name, value));
    command.env("NO_COLOR", if no_color { "1" } else { "" });
    Pty::spawn(command, 80, 24)
}

fn signal(pty: &Pty, name: &str) {
    let kill = format!("kill -{name} {}", pty.child.process_id().unwrap());
    assert!(std::process::Command::new("sh").args(["-c", &kill]).status().unwrap().success());
}

fn assert_restored(pty: &mut Pty, status: u32) {
    assert_eq!(pty.child.wait().unwrap().exit_code(), status);
    pty.until(|screen| !screen.alternate_screen() && !screen.hide_cursor());
    let screen = pty.terminal.screen();
    assert!(!screen.bracketed_paste() && screen.mouse_protocol_mode() == vt100::MouseProtocolMode::None);
    assert!(format!("{:?}", pty.master.get_termios().unwrap().local_flags).contains("ICANON"));
}

#[test]
fn it_opens_takes_keys_pastes_and_copies_records_and_quits() {
    let sandbox = Sandbox::new();
    let mut pty = start(&sandbox, &["--record", "script.keys"], false);
    pty.expect("4 of 51");
    pty.send("e\x1b[200~X^5 + 1\x1b[201~\r");
    pty.expect("1 of 51");
    pty.send("y");
    pty.expect("copied g");
    assert!(String::from_utf8_lossy(&pty.bytes).contains("\x1b]52;c;WF41ICsgMQ=="));
    pty.send("4 ");
    pty.expect("ambiguous");
    pty.send("q");
    pty.expect("Quit without saving");
    pty.send("y");
    assert_restored(&mut pty, 0);
    let script = std::fs::read_to_string(sandbox.path("script.keys")).unwrap();
    assert!(sandbox.keys(&[], &script).contains("ambiguous"));
    start(&sandbox, &[], false).until(|screen| screen.contents().contains("q quit"));
}

#[test]
fn a_signal_restores_the_terminal_and_the_work_is_offered_back() {
    for (name, status) in [("TERM", 143), ("HUP", 129)] {
        let sandbox = Sandbox::new();
        let mut pty = start(&sandbox, &[], false);
        pty.expect("4 of 51");
        pty.send("4 ");
        pty.expect("1 error at 0");
        signal(&pty, name);
        assert_restored(&mut pty, status);
        let mut pty = start(&sandbox, &[], false);
        pty.expect("Recover it?");
        pty.send("y");
        pty.expect("1 error at 0");
    }
}

#[test]
fn two_explorers_that_are_killed_each_leave_their_own_work() {
    let sandbox = Sandbox::new();
    let autosaves = || {
        let files = std::fs::read_dir(sandbox.path("state/tordu/autosave")).into_iter().flatten().flatten();
        files.filter(|file| file.path().extension().is_some_and(|extension| extension == "ron")).count()
    };
    let mut both = [(1, "4 ", "1 error at 0"), (2, "4llx", "1 erasure")].map(|(count, keys, sign)| {
        let mut pty = start(&sandbox, &[], false);
        pty.expect("q quit");
        pty.send(keys);
        pty.expect(sign);
        assert!(
            (0..6000).map(|_| std::thread::sleep(std::time::Duration::from_millis(5))).any(|()| autosaves() == count)
        );
        pty
    });
    for pty in &mut both {
        signal(pty, "KILL");
        pty.child.wait().unwrap();
    }
    let recovered = [(); 2].map(|()| {
        let mut pty = start(&sandbox, &[], false);
        pty.expect("Recover it?");
        pty.send("y");
        pty.expect("corrected: 1 er");
        pty
    });
    assert_eq!(recovered.iter().filter(|pty| pty.terminal.screen().contents().contains("1 erasure")).count(), 1);
}

#[test]
fn no_color_keeps_the_selection_visible() {
    let sandbox = Sandbox::new();
    let mut pty = start(&sandbox, &[], true);
    pty.until(|screen| ["q quit", "d = 5", "no error"].iter().all(|text| screen.contents().contains(text)));
    let screen = pty.terminal.screen();
    let cells: Vec<_> = (0..24).flat_map(|row| (0..80).map(move |column| screen.cell(row, column).unwrap())).collect();
    assert!(cells.iter().all(|cell| (cell.fgcolor(), cell.bgcolor()) == Default::default()));
    assert!(cells.iter().filter(|cell| cell.inverse()).count() > 40);
}

#[test]
fn a_long_distance_shows_a_bar_and_ctrl_c_prints_its_bounds() {
    let sandbox = Sandbox::new();
    let mut pty = start(&sandbox, &["eval", "--field", "2", "distance(linear(random_matrix(200, 400)))"], false);
    pty.expect("years left");
    pty.send("\x03");
    pty.expect("interrupted: ");
    assert!(
        pty.terminal.screen().contents().contains("lightest word found")
            && pty.terminal.screen().contents().contains(" <= d <= ")
    );
    assert_eq!(pty.child.wait().unwrap().exit_code(), 130);
}
