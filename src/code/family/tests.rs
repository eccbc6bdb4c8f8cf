//! One suite for every family and every decoder.

use super::*;
use crate::algebra::testing::{all_words, random_points, ring, skew_rings};
use crate::algebra::{Evaluation, Poly, Ring, Rng, weight};
use crate::code::decode::kept;
use crate::code::testing::{codewords, plain_weights};
use crate::code::{Encoding, Outcome};
use std::sync::Arc;

type Member = (Ring, Arc<Code>);

fn evaluation_codes(rng: &mut Rng, each: usize) -> Vec<Member> {
    let mut members = Vec::new();
    for ring in skew_rings() {
        for by in [Evaluation::Remainder, Evaluation::Operator].repeat(each) {
            let points = random_points(rng, &ring, by, 14).points().to_vec();
            let k = rng.below(points.len() + 1).min(1 + rng.below(points.len()));
            members.push((ring.clone(), Code::evaluation(&ring, by, Support::Given(points), k).unwrap()));
        }
    }
    members
}

fn members() -> Vec<Member> {
    let mut rng = Rng::new(5, 0);
    let mut members = evaluation_codes(&mut rng, 4);
    for (q, theta, n) in
        [(4, 1, 6), (8, 1, 3), (8, 2, 12), (16, 3, 8), (27, 1, 6), (32, 2, 10), (64, 2, 6), (256, 1, 64)]
    {
        let ring = ring(q, theta, 0);
        for delta in [ring.order(), 1 + rng.below(ring.order())] {
            members.push((ring.clone(), Code::skew_bch(&ring, n, delta, rng.below(2 * n)).unwrap()));
        }
    }
    members
}

fn is_small(code: &Code) -> bool {
    code.field().size().checked_pow(code.dimension() as u32).is_some_and(|size| size <= 1000)
}

/// Those that correct up to half the designed distance.
fn unique_decoders(code: &Code) -> impl Iterator<Item = Decoder> {
    code.decoders()
        .into_iter()
        .filter(|&decoder| !matches!(decoder, Decoder::List(..)) && code.radius(decoder).is_some())
}

/// In the code's metric, outside the erasures.
fn apart((ring, code): &Member, u: &[Elem], v: &[Elem], erased: &[usize]) -> usize {
    let mut difference = code.field().difference(u, v);
    erased.iter().for_each(|&j| difference[j] = Elem::ZERO);
    code.weigh(ring, code.metric(), &difference).unwrap()
}

#[test]
fn matrices_encodings_and_distances_fit_together() {
    let mut rng = Rng::fixed();
    for (ring, code) in members() {
        let (field, g, h) = (code.field(), code.generator_matrix(), code.check_matrix());
        assert_eq!([&g, &h].map(|rows| rows.echelon(field).pivots.len()), [code.dimension(), code.redundancy()]);
        assert!(g.rows().all(|row| weight(&h.apply(field, row)) == 0), "{}", code.kind());
        let message = rng.word(field, code.dimension());
        let sent = code.encode(&message, Encoding::Plain).unwrap();
        assert_eq!((g.combine(field, &message), code.message(&sent, Encoding::Plain)), (sent.clone(), message));
        assert!(!code.family().unwrap().pages(&code, &Traffic { error: &sent }).is_empty());
        if is_small(&code) && code.dimension() > 0 {
            let (plain, designed) = (plain_weights(&code), code.designed_distance().unwrap());
            assert_eq!(code.weights(code.length()), Vec::from_iter(plain.iter().map(|&count| count.into())));
            assert_eq!(code.distance().ok(), (1..plain.len()).find(|&w| plain[w] > 0));
            assert!(codewords(&code).skip(1).all(|word| code.weigh(&ring, code.metric(), &word).unwrap() >= designed));
        }
    }
}

#[test]
fn every_decoder_corrects_its_capacity_and_is_sane_past_it() {
    let mut rng = Rng::fixed();
    for member @ (ring, code) in &members() {
        let (field, n, designed) = (code.field(), code.length(), code.family().unwrap().designed_distance());
        for (past, metric) in [0, 0, 1, 2].into_iter().flat_map(|past| [(past, code.metric()), (past, Metric::Hamming)])
        {
            let erasures = rng.below(2) * rng.below(designed.min(n + 1));
            let erased = crate::algebra::support(&rng.error(field, n, (0..n).collect(), erasures));
            let radius = (designed - 1 - erased.len()) / 2;
            let Ok(error) = code.random_error(ring, metric, radius + past, kept(n, &erased), &mut rng) else {
                continue;
            };
            assert_eq!(code.weigh(ring, metric, &error), Ok(radius + past));
            let sent = code.encode(&rng.word(field, code.dimension()), Encoding::Plain).unwrap();
            let mut word = field.sum(&sent, &error);
            erased.iter().for_each(|&j| word[j] = rng.element(field));
            let decode =
                |decoder, mut trace| match code.decode(&word, &erased, decoder, Encoding::Plain, &mut trace).unwrap() {
                    Outcome::Decoded { codeword, message } => {
                        assert_eq!(code.encode(&message, Encoding::Plain).as_ref(), Ok(&codeword));
                        Some(codeword)
                    }
                    Outcome::Failed(_) => None,
                    Outcome::Ambiguous(_) => panic!("an algebraic decoder is never in doubt"),
                };
            let Some(own) = unique_decoders(code).next().map(|decoder| decode(decoder, Trace::silent())) else {
                continue;
            };
            for decoder in unique_decoders(code) {
                assert_eq!(decode(decoder, Trace::listening()), own, "{} {decoder}", code.kind());
            }
            assert!(own.iter().all(|codeword| apart(member, codeword, &word, &erased) <= radius));
            if past == 0 {
                assert_eq!(own, Some(sent), "{} [{n}, {}]", code.kind(), code.dimension());
            } else if is_small(code) {
                assert_eq!(own, codewords(code).find(|codeword| apart(member, codeword, &word, &erased) <= radius));
            }
        }
    }
}

#[test]
fn a_list_is_what_its_definition_says() {
    let (mut rng, mut long_lists) = (Rng::fixed(), 0);
    for member @ (ring, code) in evaluation_codes(&mut rng, 12).iter().filter(|(_, code)| is_small(code)) {
        let (field, n, points) = (code.field(), code.length(), &code.family().unwrap().evaluation().unwrap().points);
        for plan in code.list_plans(0).into_iter().take(4) {
            // Whole classes from each of two codewords, so that both may be listed.
            let [mut word, other] = [(); 2].map(|()| points.values(&Poly::new(rng.word(field, code.dimension()))));
            points.classes().into_iter().filter(|_| rng.below(2) == 0).flatten().for_each(|j| word[j] = other[j]);
            word = field.sum(&word, &rng.error(field, n, (0..n).collect(), n % 2));
            let g = points.interpolate(&word).0;
            let is_listed = |f: &Poly| {
                let differences = (1..=plan.ell).map(|s| ring.pow(&g, s).sub(field, &ring.pow(f, s)));
                let common = differences.fold(Poly::ZERO, |common, next| ring.gcrd(&common, &next));
                points.weight(&points.values(&common)) <= plan.radius
            };
            let is_near = |f: &Poly| apart(member, &points.values(f), &word, &[]) <= plan.radius;
            let near = all_words(field, code.dimension()).map(Poly::new).filter(is_near);
            let mut plain: Vec<_> =
                near.filter(|f| ring.order() == 1 || is_listed(f)).map(|f| points.values(&f)).collect();
            let mut list = code.list_decode(&word, &[], Some(plan.ell), None, &mut Trace::listening()).unwrap();
            plain.sort();
            list.codewords.sort();
            long_lists += usize::from(plain.len() > 1);
            assert_eq!((list.codewords, list.complete), (plain, true));
        }
    }
    assert!(long_lists > 20, "{long_lists}");
}
