//! The engine on a small question of its own: the pivots of Gauss's elimination, whose product is
//! the determinant.

use super::{
    Image, Learned, Question,
    run::{Run, Turn},
};
use crate::{
    algebra::Workspace,
    api::{Error, ErrorKind, Fallible, Fault, Monitor, require},
    arithmetic::{Field, LANES, Lanes, PrimeSource, Random, Rationals},
};
use alloc::{collections::VecDeque, string::String, vec, vec::Vec};
use core::{cell::Cell, iter::zip};
use num_bigint::BigInt;
use num_rational::BigRational;

type Rows = Vec<Vec<BigInt>>;

#[derive(Default)]
struct Pivots {
    rows: Rows,
    /// So many answers get a misprint.
    misprints: Cell<usize>,
}

/// The row of each column's pivot, which is the first that has one, and the pivot.
fn eliminate<F: Field>(field: &F, rows: &Rows) -> Fallible<(Vec<usize>, Vec<F::Element>)> {
    let image = |row: &Vec<BigInt>| Vec::from_iter(row.iter().map(|n| field.big_integer(n)));
    let mut rows: Vec<_> = rows.iter().map(image).collect();
    let (mut places, mut pivots) = (Vec::new(), Vec::new());
    for j in 0..rows.len() {
        let place = rows.iter().position(|row| !field.is_zero(&row[j]));
        let place = place.ok_or_else(|| Error::new(ErrorKind::NotIsolated, "It is singular."))?;
        let pivot = rows.remove(place);
        let inverse = field.inverse(&pivot[j])?;
        for row in &mut rows {
            let factor = field.mul(&row[j], &inverse);
            for (entry, above) in zip(row, &pivot) {
                *entry = field.sub(entry, &field.mul(&factor, above));
            }
        }
        places.push(place);
        pivots.push(pivot[j].clone());
    }
    Ok((places, pivots))
}

impl Question for Pivots {
    type Plan = Rows;
    type Shape = Vec<usize>;
    type Answer = Vec<BigRational>;

    fn learn(&self, space: &mut Workspace<Lanes>) -> Fallible<Learned<Self>> {
        let (shape, pivots) = eliminate(space.field, &self.rows)?;
        let residues = pivots.iter().map(|a| space.field.residues(a)).collect();
        Ok(Learned {
            plan: self.rows.clone(),
            draft: Vec::new(),
            image: Some(Image { shape, residues }),
            longest: 1,
        })
    }

    fn replay(plan: &Rows, _: usize, space: &mut Workspace<Lanes>) -> Fallible<Image<Vec<usize>>> {
        let (rows, misprints) = (plan.clone(), Cell::new(0));
        let learned = Self { rows, misprints }.learn(space);
        learned
            .ok()
            .and_then(|learned| learned.image)
            .ok_or(Fault::Unlucky)
    }

    fn assemble(
        &self,
        _: &Rows,
        _: &Vec<usize>,
        mut texts: Vec<String>,
        draft: &mut Self::Answer,
        _: &Monitor,
    ) -> Fallible<()> {
        if let Some(left) = self.misprints.get().checked_sub(1) {
            self.misprints.set(left);
            texts[0].push('1');
        }
        draft.extend(
            texts
                .iter()
                .map(|text| text.parse::<BigRational>().unwrap()),
        );
        Ok(())
    }

    fn verify(
        &self,
        _: &Rows,
        answer: &mut Self::Answer,
        space: &mut Workspace<Lanes>,
    ) -> Fallible<()> {
        let stated = answer.iter().map(|pivot| space.field.rational(pivot));
        let stated = stated.collect::<Fallible<Vec<_>>>()?;
        let found = Self::replay(&self.rows, 0, space)?.residues;
        let stated = stated.iter().map(|a| space.field.residues(a));
        require(stated.eq(found), "other pivots")
    }
}

fn over_q(rows: &Rows) -> Vec<BigRational> {
    eliminate(&Rationals::default(), rows).unwrap().1
}

/// Keeps so many jobs out, sends each as bytes, and takes the outcomes from either end.
fn run(question: Pivots, primes: PrimeSource, workers: usize) -> Result<Vec<BigRational>, Error> {
    let mut run = Run::start(question, primes, &Monitor::new(&(), Default::default()))?;
    let mut out = VecDeque::new();
    loop {
        match (out.len() < workers).then(|| run.step(&())).transpose()? {
            Some(Turn::Run(job)) => out.push_back(postcard::to_allocvec(&job).unwrap()),
            Some(Turn::Done(answer)) => return Ok(answer),
            Some(Turn::Wait) | None => {
                out.rotate_left(out.len() / 2);
                let job: super::job::Job<Pivots> =
                    postcard::from_bytes(&out.pop_front().unwrap()).unwrap();
                let outcome = postcard::to_allocvec(&job.run(&())?).unwrap();
                run.submit(postcard::from_bytes(&outcome).unwrap());
            }
        }
    }
}

fn pivots(rows: &Rows) -> Pivots {
    Pivots {
        rows: rows.clone(),
        ..Pivots::default()
    }
}

#[test]
fn the_answer_is_that_over_q_whatever_the_schedule() {
    let mut random = Random::from_bytes(b"pivots");
    let mut entry = |_| BigInt::from(random.word() as i64);
    let rows: Rows = (0..12).map(|_| (0..12).map(&mut entry).collect()).collect();
    for workers in [1, 2, 7] {
        let answer = run(pivots(&rows), PrimeSource::new(""), workers);
        assert_eq!(answer.unwrap(), over_q(&rows));
    }
}

#[test]
fn no_entry_is_lost_when_one_is_longer_than_the_samples() {
    let diagonal = |i: usize| {
        let mut row = vec![BigInt::ZERO; 90];
        row[i] = BigInt::from(3).pow([40, 900, 2500][i % 5 / 3 + i % 7 / 6] - i as u32 / 3);
        row
    };
    let rows: Rows = (0..90).map(diagonal).collect();
    for workers in [1, 3] {
        let answer = run(pivots(&rows), PrimeSource::new(""), workers);
        assert_eq!(answer.unwrap(), over_q(&rows));
    }
}

/// The first batch learns, and the next ones replay or verify.
#[test]
fn planted_primes_never_change_an_answer() {
    let mut source = PrimeSource::new("planted");
    let planted: Vec<u32> = (0..5).flat_map(|_| source.batch().primes).collect();
    let singles = (0..planted.len()).step_by(3).map(|i| i..i + 1);
    for place in singles.chain((0..5).map(|i| LANES * i..LANES * (i + 1))) {
        let (p, n) = (planted[place].iter().product::<BigInt>(), BigInt::from);
        // Modulo p a pivot moves, the matrix is singular, or a pivot takes a simpler value.
        let matrices = [
            [[p.clone(), n(1)], [n(1), n(1)]],
            [[n(1), n(1)], [n(1), &p + 1]],
            [[&p + 2, n(1)], [n(1), n(1)]],
        ];
        for rows in matrices.map(|rows| rows.map(Vec::from).to_vec()) {
            let mut primes = PrimeSource::new("");
            primes.planted = planted.iter().rev().copied().collect();
            assert_eq!(run(pivots(&rows), primes, 2).unwrap(), over_q(&rows));
        }
    }
}

#[test]
fn a_refusal_that_fresh_primes_repeat_is_the_answer() {
    let rows = vec![vec![BigInt::from(2); 2]; 2];
    let refusal = run(pivots(&rows), PrimeSource::new(""), 1).unwrap_err();
    assert_eq!(refusal.message(), "It is singular.");
}

#[test]
fn an_answer_that_fails_the_check_is_found_anew_and_then_withheld() {
    let rows = vec![vec![BigInt::from(7)]];
    let with_misprints = |count| {
        let question = pivots(&rows);
        question.misprints.set(count);
        run(question, PrimeSource::new(""), 1).map_err(|error| error.kind())
    };
    assert_eq!(with_misprints(2), Ok(over_q(&rows)));
    assert_eq!(with_misprints(usize::MAX), Err(ErrorKind::Internal));
}
