//! GAP loads the exports, and confirms what they say. It needs Debian's `gap-guava`: `cargo test --test gap -- --ignored`.

mod common;

use common::Sandbox;
use std::process::{Command, Stdio};

/// Each check is an expression in GAP, after the export of its source, and what tordu says it is.
const CODE_CHECK: (&str, &str) = (
    "[WordLength(C), Dimension(C), MinimumDistance(C), WeightDistribution(C), IsSelfDualCode(C)]",
    "[length(C), dimension(C), distance(C), weights(C), is_self_dual(C)]",
);

#[test]
#[ignore = "needs GAP with GUAVA"]
fn gap_rebuilds_each_export() {
    let sandbox = Sandbox::new();
    let cases = [
        ("--field 4", "cyclic(10, X^5 + X^4 + a*X^3 + a*X^2 + X + 1)", CODE_CHECK),
        ("--field 2", "golay()", CODE_CHECK),
        ("--field 7", "rs(6, 3)", CODE_CHECK),
        ("--field 9 --modulus X^2+1", "linear(random_matrix(3, 7))", CODE_CHECK),
        ("--field 8 --modulus X^3+X^2+1", "gabidulin(3, 2)", CODE_CHECK),
        ("--field 25 --beta a", "skew_rs(4, 2)", CODE_CHECK),
        ("--field 16 --theta 0", "goppa(X^2 + X + a^3, 16)", CODE_CHECK),
        ("--field 4", "hermitian(5)", CODE_CHECK),
        ("--field 4", "linear([[1, 1, 0], [0, 1, 1]])", CODE_CHECK),
        ("--field 4", "dual(cyclic(6, 1))", ("[WordLength(C), Dimension(C)]", "[6, 0]")),
        ("--field 2^21", "linear(random_matrix(2, 5))", ("[Dimension(C), Order(a)]", "[dimension(C), order(a)]")),
        ("--field 9 --modulus X^2+1", "a", ("[Order(value), Size(F)]", "[order(a), 9]")),
        ("--field 4", "divisors(X^4 - 1)", ("[Length(value), Degree(value[15])]", "[count(C), degree(C[14])]")),
        ("--field 3", "conv([[1 + z, 2, z^2]])", ("List(G[1], Degree)", "[1, 0, 2]")),
        ("--field 2", "simulate(hamming(3), 1e-7)", ("[value.frames, value.p < 1.0e-6]", "[1000, true]")),
        ("--field 8", "steps(rs(7, 3), random_word(7))", ("[Length(value)]", "[count(C)]")),
    ];
    let (mut program, mut expected) = ("SetPrintFormattingStatus(\"*stdout*\", false);;\n".to_string(), String::new());
    for (options, source, (in_gap, in_tordu)) in cases {
        let eval =
            |more: &[&str]| sandbox.run(&[&["eval"], &Vec::from_iter(options.split(' '))[..], more].concat(), "").out;
        program += &format!("{}Print({in_gap}, \"\\n\");\n", eval(&["--format", "gap", source]));
        expected += &eval(&[&format!("C = {source}; {in_tordu}")]);
    }
    std::fs::write(sandbox.path("check.g"), program + "QUIT;\n").unwrap();
    let mut gap = Command::new("gap");
    let output =
        gap.args(["-q", "-b", "--quitonbreak"]).arg(sandbox.path("check.g")).stdin(Stdio::null()).output().unwrap();
    let printed = String::from_utf8_lossy(&output.stdout).replace(' ', "");
    assert_eq!(printed, expected.replace(' ', ""), "{}", String::from_utf8_lossy(&output.stderr));
    assert_eq!(printed.lines().count(), cases.len());
}
