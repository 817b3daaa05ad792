//! Each way to spoil a result is caught, modulo primes and over Q, for the right reason.

use super::{
    claim::Claim,
    conditions::{Hints, SummandClaim},
    verifier::Verifier,
};
use crate::{
    algebra::{Facet, Shear, Sparse, Workspace},
    api::{Answer, Fault, Form, Method, Monitor, Options},
    arithmetic::{Field, Fraction, Lanes, PrimeSource, Rationals, Residues},
    driver::{
        entry::solve,
        problem::Question,
        setting::{self, Plan, Source},
    },
    global::lattice::trace::{Derivation, Relation, Trace},
    parse::parse,
};
use alloc::{format, string::String, vec, vec::Vec};
use num_rational::BigRational;

/// The verifier's objections to a spoilt result, modulo primes and over Q.
fn objections(text: &str, spoil: impl Fn(&mut Answer)) -> [Option<&'static str>; 2] {
    objections_with_hints(text, spoil, |_, _| ())
}

/// A text that begins with `@` is a germ, and one with a `;` has a form after it.
fn run(text: &str) -> (Question, Answer) {
    let mut parts = text.trim_start_matches('@').split(';');
    let (local, f) = (text.starts_with('@'), parts.next().unwrap());
    let forms: Vec<String> = parts.map(String::from).collect();
    let options = Options {
        local,
        critical_values: !local,
        laurent: !local,
        operators: !local && !forms.is_empty(),
        forms,
        ..Options::default()
    };
    let (f, monitor) = (
        parse(f, &options).unwrap(),
        Monitor::new(&(), options.limits),
    );
    (
        Question::new(&monitor, &f, &options, 0).unwrap(),
        solve(&f, &options, &()).unwrap(),
    )
}

fn objection<F: Field>(
    field: &F,
    question: &Question,
    answer: &Answer,
    plan: &Plan,
    mislead: impl Fn(&mut Hints<F::Element>),
    generic: Option<&mut dyn FnMut() -> i64>,
) -> Option<&'static str> {
    let monitor = Monitor::new(&(), Default::default());
    let space = &mut Workspace::new(field, &monitor);
    let mut hints = plan.hints(space, &question.problem).unwrap();
    mislead(&mut hints);
    let verifier = Verifier {
        f: &question.f,
        forms: &question.forms,
        shears: &question.problem.shears,
    };
    match Claim::read(space, answer)
        .and_then(|claim| verifier.check(space, answer, claim, &hints, generic))
    {
        Ok(()) => None,
        Err(Fault::Inconsistent(cause)) => Some(cause),
        Err(fault) => panic!("{fault:?}"),
    }
}

fn plan(question: &Question) -> Plan {
    let (monitor, mut primes) = (Monitor::new(&(), Default::default()), PrimeSource::new(""));
    let (field, unused) = (Lanes::new(primes.batch()), &mut question.heading.clone());
    setting::learn(
        &mut Workspace::new(&field, &monitor),
        &question.problem,
        unused,
        &mut || primes.generic(),
    )
    .unwrap()
    .0
}

fn objections_with_hints(
    text: &str,
    spoil: impl Fn(&mut Answer),
    mislead: impl Fn(&mut Trace, &mut Vec<i64>),
) -> [Option<&'static str>; 2] {
    let (question, mut answer) = run(text);
    spoil(&mut answer);
    let (mut plan, mut primes) = (plan(&question), PrimeSource::new("verifier"));
    if let Source::Global { trace, weights } = &mut plan.source {
        mislead(trace, weights);
    }
    let field = Lanes::new(primes.batch());
    [
        objection(
            &field,
            &question,
            &answer,
            &plan,
            |_| (),
            Some(&mut || primes.generic()),
        ),
        objection(&Rationals, &question, &answer, &plan, |_| (), None),
    ]
}

fn assert_rejected(text: &str, cause: &str, spoil: impl Fn(&mut Answer)) {
    let found = objections(text, spoil);
    assert!(
        found
            .iter()
            .all(|found| found.is_some_and(|found| found.contains(cause))),
        "{found:?}"
    );
}

fn basis(answer: &mut Answer) -> &mut Vec<String> {
    answer.basis.as_mut().unwrap()
}

fn a0(answer: &mut Answer) -> &mut Vec<(usize, usize, String)> {
    answer.a0.as_mut().unwrap()
}

const FIRST: &str = "x^2+y^2+x^2*y^2";
const THIRD: &str = "x*(x^2+y^3)^2+x";

#[test]
fn true_results_pass() {
    assert_eq!(
        [FIRST, THIRD].map(|text| objections(text, |_| ())),
        [[None; 2]; 2]
    );
}

#[test]
fn any_wrong_entry_or_element_is_rejected() {
    let mut answer = solve(
        &parse(THIRD, &Options::default()).unwrap(),
        &Options::default(),
        &(),
    )
    .unwrap();
    for entry in 0..a0(&mut answer).len() {
        assert_rejected(THIRD, "t does not act", |answer| {
            a0(answer)[entry].2.push('1')
        });
        assert_rejected(THIRD, "t does not act", |answer| {
            drop(a0(answer).remove(entry))
        });
    }
    for j in 0..answer.milnor_number {
        assert_rejected(THIRD, "t does not act", |answer| {
            basis(answer)[j] = format!("{}+theta", basis(answer)[j])
        });
    }
}

#[test]
fn a_number_that_is_not_all_digits_is_rejected() {
    for text in ["", "1/", "0000000:", "0000000A0", "1.5"] {
        assert_rejected(FIRST, "cannot be read", |answer| {
            a0(answer)[0].2 = text.into()
        });
    }
}

#[test]
fn a_dependent_basis_is_rejected_although_t_acts_rightly() {
    assert_rejected(FIRST, "dependent in the Jacobian ring", |answer| {
        basis(answer)[1] = basis(answer)[2].clone()
    });
}

#[test]
fn a_basis_of_a_smaller_ring_is_rejected() {
    // x^3+y^3 has 1, y, x, xy, and the middle two are consistent on their own.
    let smaller = |answer: &mut Answer| {
        let middle = solve(
            &parse("x^2+y^2", &Options::default()).unwrap(),
            &Options::default(),
            &(),
        )
        .unwrap();
        *answer = Answer {
            polynomial: answer.polynomial.clone(),
            basis: Some(["x".into()].into()),
            ..middle
        };
    };
    assert_rejected("x^3+y^3", "μ elements", smaller);
}

#[test]
fn a_wrong_spectrum_is_rejected() {
    assert_rejected(FIRST, "not symmetric", |answer| {
        answer.spectrum[4] = "5/2".into()
    });
    assert_rejected(THIRD, "raises the V-degree", |answer| {
        a0(answer).push((13, 0, "1".into()));
        a0(answer).sort_by_key(|&(i, j, _)| (j, i));
    });
}

#[test]
fn invariants_that_are_not_the_matrix_s_are_rejected() {
    let cause = "not those of the matrix";
    assert_rejected(FIRST, cause, |answer| answer.jordan_blocks[1].size = 1);
    assert_rejected(FIRST, cause, |answer| answer.spectral_pairs[0].weight = 1);
    assert_rejected(FIRST, cause, |answer| answer.hodge_numbers[0].count = 2);
    assert_rejected(FIRST, cause, |answer| {
        a0(answer).retain(|&(i, j, _)| (i, j) != (4, 0))
    });
}

#[test]
fn wrong_critical_values_are_rejected() {
    let spoilt = |polynomial: &'static str| {
        objections(FIRST, |answer| {
            answer.critical_values.as_mut().unwrap()[0].polynomial = polynomial.into()
        })[0]
    };
    assert_eq!(
        spoilt("t-1"),
        Some("the critical values are not the eigenvalues of A₀")
    );
    assert_eq!(spoilt("t+1"), Some("a critical value is stated twice"));
}

#[test]
fn a_certificate_that_is_out_of_shape_is_rejected() {
    fn relation(trace: &mut Trace) -> &mut Relation {
        &mut trace.blocks[0].1[0]
    }
    let cases: [(&str, fn(&mut Trace, &mut Vec<i64>)); 12] = [
        ("form that does not exist", |trace, _| trace.columns[0] = 0),
        ("form that does not exist", |trace, _| {
            trace.columns[1] = i32::MIN
        }),
        ("form that does not exist", |trace, _| trace.columns.push(1)),
        ("form that does not exist", |trace, _| {
            relation(trace).exponents.fill(0)
        }),
        ("form that does not exist", |trace, _| {
            relation(trace).exponents.fill(i32::MAX)
        }),
        ("form that does not exist", |trace, _| {
            relation(trace).exponents.push(1)
        }),
        ("variable that does not exist", |trace, _| {
            relation(trace).derivation = Derivation::Variable(2)
        }),
        ("column twice", |trace, _| {
            trace.columns.extend_from_within(..2)
        }),
        ("out of order", |trace, _| trace.blocks[0].0 = usize::MAX),
        ("out of order", |trace, _| trace.blocks.reverse()),
        ("no term order", |_, weights| weights[0] = 0),
        ("no term order", |_, weights| weights.truncate(1)),
    ];
    for (cause, mislead) in cases {
        for found in objections_with_hints(THIRD, |_| (), mislead) {
            assert!(
                found.is_some_and(|found| found.contains(cause)),
                "{cause}: {found:?}"
            );
        }
    }
}

/// The relations that are added are random, and many have a pole.
#[test]
fn no_certificate_makes_a_wrong_result_pass() {
    let wrong = |answer: &mut Answer| *a0(answer) = vec![(0, 0, "1".into()), (1, 1, "1".into())];
    for seed in 0..200u8 {
        let mislead = |trace: &mut Trace, _: &mut Vec<i64>| {
            let mut random = crate::arithmetic::primes::Random::from_bytes(&[seed]);
            for _ in 0..1 + seed % 8 {
                let mut below = |bound: u64| random.word() % bound;
                let exponents = vec![below(5) as i32 - 1, below(5) as i32 - 1];
                let relation = Relation {
                    derivation: match below(3) {
                        2 => Derivation::Combination(vec![1, -2]),
                        i => Derivation::Variable(i as usize),
                    },
                    exponents,
                };
                trace.blocks[0].1.push(relation);
            }
        };
        assert!(
            objections_with_hints("x^3+y^2+2*x+y", wrong, mislead)
                .iter()
                .all(Option::is_some)
        );
    }
}

const GERM: &str = "@(y^2-x^3)^2-4*x^5*y-x^7";

#[test]
fn a_spoilt_germ_is_rejected() {
    assert_eq!(objections(GERM, |_| ()), [None; 2]);
    for j in 0..16 {
        assert_rejected(GERM, "t does not act", |answer| {
            basis(answer)[j].push_str("+theta*y")
        });
    }
    assert_rejected(GERM, "t does not act", |answer| a0(answer)[0].2.push('1'));
    assert_rejected(GERM, "by less than 1", |answer| {
        a0(answer).insert(0, (0, 0, "1".into()))
    });
    assert_rejected(GERM, "precision is too low", |answer| {
        answer.precision = Some(2)
    });
    assert_rejected(GERM, "t does not act", |answer| answer.precision = Some(4));
    assert_rejected(GERM, "t does not act", |answer| {
        basis(answer)[0] = "1".into()
    });
    assert_rejected(GERM, "dependent", |answer| basis(answer)[15] = "y^9".into());
    assert_rejected(GERM, "μ elements", |answer| {
        answer.point = Some(vec!["1".into(), "0".into()])
    });
    let cause = "not those of the matrix";
    assert_rejected(GERM, cause, |answer| answer.tjurina_number = Some(15));
    assert_rejected(GERM, cause, |answer| {
        answer.bernstein_roots.as_mut().unwrap()[1].root = "-17/12".into()
    });
    assert_rejected("@x^5+x^2*y^2+y^5", cause, |answer| {
        answer.bernstein_roots.as_mut().unwrap()[0].multiplicity = 1
    });
}

#[test]
fn a_germ_s_certificate_must_be_a_standard_basis() {
    let (question, answer) = run(GERM);
    let plan = plan(&question);
    let found = |mislead: fn(&mut Vec<Vec<Sparse<BigRational>>>)| {
        let mislead = |hints: &mut Hints<_>| {
            if let Hints::Germ { cofactors, .. } = hints {
                mislead(cofactors)
            }
        };
        objection(&Rationals, &question, &answer, &plan, mislead, None).unwrap()
    };
    assert!(
        found(|hints| hints[0][0].push((vec![-1, 0], Rationals.one()))).contains("does not exist")
    );
    assert!(found(|hints| hints[0].clear()).contains("does not exist"));
    assert!(found(|hints| hints[0].fill(Vec::new())).contains("reducer zero"));
    assert!(found(|hints| hints.truncate(1)).contains("too many monomials"));
    let times_x = |hints: &mut Vec<Vec<Sparse<_>>>| {
        hints
            .last_mut()
            .unwrap()
            .iter_mut()
            .flatten()
            .for_each(|(monomial, _)| monomial[0] += 1)
    };
    assert!(found(times_x).contains("no standard basis"));
}

#[test]
fn a_spoilt_form_is_rejected() {
    for text in [
        "x^3+y^4+x*y;x^4*y",
        "x+y+1/(x*y);y/x",
        "@x^5+x^2*y^2+y^5;x^5",
    ] {
        assert_eq!(objections(text, |_| ()), [None; 2]);
        assert_rejected(text, "does not have its coordinates", |answer| {
            let value = &mut answer.forms[0].coordinates.as_mut().unwrap()[0].1;
            *value = format!("{value}+{value}").replace("+-", "-");
        });
        assert_rejected(text, "their degrees", |answer| {
            answer.forms[0].degree = None
        });
    }
    assert_rejected("x+1/x+y^3", "form that does not exist", |answer| {
        basis(answer)[0] = "y^-1".into()
    });
}

#[test]
fn a_spoilt_operator_is_rejected() {
    const CURVE: &str = "y^2-x^3+3*x;1";
    let operator = |texts: &[&str]| Some(texts.iter().map(|&text| text.into()).collect());
    assert_rejected(CURVE, "oscillatory operator does not kill", |answer| {
        answer.forms[0].oscillatory = operator(&["-144*tau^2+4", "36", "36"])
    });
    assert_rejected(CURVE, "Fuchs operator does not kill", |answer| {
        answer.forms[0].picard_fuchs = operator(&["5", "71*t", "36*t^2-144"])
    });
    // ∂ₜ times the right one.
    assert_rejected(CURVE, "not of least order", |answer| {
        answer.forms[0].picard_fuchs = operator(&["0", "77", "144*t", "36*t^2-144"])
    });
    assert_rejected(CURVE, "no positive lead", |answer| {
        answer.forms[0].picard_fuchs = operator(&["-5", "-72*t", "-36*t^2+144"])
    });
    let modular = |spoil: &dyn Fn(&mut Form)| {
        objections(CURVE, |answer| spoil(&mut answer.forms[0]))[0].unwrap()
    };
    assert!(
        modular(&|form| form.picard_fuchs = operator(&["5*t", "72*t^2", "36*t^3-144*t"]))
            .contains("common factor")
    );
    let swap = |form: &mut Form| {
        let lead = form.singularities.as_mut().unwrap();
        lead.apparent = lead.critical.remove(0).polynomial;
    };
    assert!(modular(&swap).contains("singularities"));
}

#[test]
fn a_spoilt_product_is_rejected() {
    for text in [
        "x^2+y^2+x^2*y^2+u^3+v^3+u*v+1",
        "@x^4+y^5+x^2*y^3+u^3+v^3+u^2*v^2",
        "x+y+1/(x*y)+u+v+u^2*v^2",
    ] {
        let (question, answer) = run(text);
        assert_eq!(answer.method, Some(Method::ThomSebastiani));
        let (plan, mut primes) = (plan(&question), PrimeSource::new("verifier"));
        let field = Lanes::new(primes.batch());
        let mut found = |spoil: fn(&mut Answer), mislead: fn(&mut Vec<SummandClaim<Residues>>)| {
            let mut answer = answer.clone();
            spoil(&mut answer);
            let mislead = |hints: &mut Hints<_>| {
                if let Hints::Sum(summands) = hints {
                    mislead(summands)
                }
            };
            objection(
                &field,
                &question,
                &answer,
                &plan,
                mislead,
                Some(&mut || primes.generic()),
            )
            .unwrap_or("none")
        };
        assert_eq!(found(|_| (), |_| ()), "none");
        assert!(
            found(|answer| basis(answer)[1].push_str("+theta"), |_| ())
                .contains("not the products")
        );
        assert!(found(|answer| a0(answer)[0].2.push('1'), |_| ()).contains("not the products"));
        assert!(found(|_| (), |summands| drop(summands.pop())).contains("share out"));
        assert!(
            found(
                |_| (),
                |summands| summands[0].claim.alphas[0] = Fraction::new(1, 97)
            )
            .contains("t does not act")
        );
    }
}

#[test]
fn a_false_top_form_or_substitution_is_rejected() {
    let options = Options {
        invariants_only: true,
        ..Options::default()
    };
    let (monitor, field) = (
        Monitor::new(&(), options.limits),
        Lanes::new(PrimeSource::new("").batch()),
    );
    let found = |text: &str, stated: &str, weights: [i64; 2], degree, shears: &[Shear]| {
        let (f, answer) = (
            parse(text, &options).unwrap(),
            solve(&parse(stated, &options).unwrap(), &options, &()).unwrap(),
        );
        let (verifier, top) = (
            Verifier {
                f: &f,
                forms: &[],
                shears,
            },
            Facet {
                weights: weights.into(),
                degree,
            },
        );
        format!(
            "{:?}",
            verifier.check_weights(&mut Workspace::new(&field, &monitor), &answer, &top, 12_345)
        )
    };
    assert_eq!(found("x^3+y^4+x*y", "x^3+y^4", [4, 3], 12, &[]), "Ok(())");
    assert!(found("x^3+y^4+x^2*y^2", "x^3+y^4", [4, 3], 12, &[]).contains("above its top form"));
    assert!(found("x^3+y^3", "x^3+y^4", [4, 3], 12, &[]).contains("μ critical points"));
    assert!(found("x^3+y^3", "x^2+y^5", [10, 10], 30, &[]).contains("not those of the weights"));
    let squaring = Shear {
        variable: 0,
        coefficient: Rationals.one(),
        monomial: vec![2, 0],
    };
    assert!(found("x^3+y^4", "x^3+y^4", [4, 3], 12, &[squaring]).contains("no automorphism"));
}
