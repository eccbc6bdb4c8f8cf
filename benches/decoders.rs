//! The algebraic decoders beside their peers, on one thread. See `docs/performance.md`.

#[allow(dead_code)] // The other benchmarks use the rest of it.
mod common;

use common::{duration, median, row, sage, seconds, versus};
use tordu::Calculator;

/// The words differ, so that no branch is learnt by heart.
const WORDS: usize = 16;

/// The time of one decoding at this weight, through the expression language. Each answer is checked first.
fn decoding((field, theta): (&str, u64), code: &str, weight: usize, options: &str) -> f64 {
    let mut calculator = Calculator::new(field, theta).unwrap().with_threads(1);
    calculator.eval(&format!("C = {code}; 0")).unwrap();
    for i in 0..WORDS {
        let word = format!("m = random_message(C); r{i} = encode(C, m) + random_error(C, {weight})");
        assert_eq!(calculator.eval(&format!("{word}; decode(C, r{i}{options}).message == m")).unwrap(), "true");
    }
    let all: String = (0..WORDS).map(|i| format!("decode(C, r{i}{options}); ")).chain(["0".into()]).collect();
    median(11, || seconds(|| drop(calculator.eval(&all).unwrap()))) / WORDS as f64
}

fn evaluation() {
    let ours = decoding(("65536", 1), "gabidulin(16, 8)", 4, "");
    versus("Gabidulin [16, 8] over F65536, rank 4", ours, sage("gabidulin").trim().parse().ok());
    row("Gabidulin [64, 32] over F_(2^64), rank 16", duration(decoding(("2^64", 1), "gabidulin(64, 32)", 16, "")));
    row("skew BCH [64, 32] over F_(2^32), rank 8", duration(decoding(("2^32", 1), "skew_bch(64, 17)", 8, "")));
    row(
        "skew Reed–Solomon [240, 120] over F_(127^2), weight 60",
        duration(decoding(("127^2", 1), "skew_rs(240, 120)", 60, "")),
    );
    for n in [64, 128, 256, 512, 1024] {
        let time = |options| decoding(("521^2", 1), &format!("skew_rs({n}, {})", n / 2), n / 4, options);
        let cell = |time: f64| format!("{:12}{:5.0} ns × n²   ", duration(time), 1e9 * time / (n * n) as f64);
        let system = if n <= 256 { cell(time(", welch_berlekamp")) } else { String::new() };
        row(&format!("skew Reed–Solomon, n = {n}: koetter, then welch_berlekamp"), cell(time("")) + &system);
    }
}

fn main() {
    evaluation();
}
