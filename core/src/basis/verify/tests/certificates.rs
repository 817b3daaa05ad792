//! Spoilt certificates: none deceives the verifier.

use super::*;

#[test]
fn a_certificate_that_is_out_of_shape_is_rejected() {
    fn relation(plan: &mut LoopPlan) -> &mut Relation {
        &mut plan.blocks[0].1[0]
    }
    type Mislead = fn(&mut LoopPlan, &mut Vec<i64>);
    let cases: [(&str, Mislead); 13] = [
        ("form that does not exist", |plan, _| plan.columns[0] = 0),
        ("form that does not exist", |plan, _| {
            plan.columns[1] = i32::MIN
        }),
        ("form that does not exist", |plan, _| plan.columns.push(1)),
        ("form that does not exist", |plan, _| {
            relation(plan).exponents.fill(0)
        }),
        ("form that does not exist", |plan, _| {
            relation(plan).exponents.fill(i32::MAX)
        }),
        ("form that does not exist", |plan, _| {
            relation(plan).exponents.push(1)
        }),
        ("variable that does not exist", |plan, _| {
            relation(plan).derivation = Derivation::Variable(2)
        }),
        ("column twice", |plan, _| {
            plan.columns.extend_from_within(..2)
        }),
        ("out of order", |plan, _| plan.blocks[0].0 = usize::MAX),
        ("out of order", |plan, _| plan.blocks.reverse()),
        ("no term order", |plan, _| plan.heights = vec![1, 0]),
        ("no term order", |_, weights| weights[0] = 0),
        ("no term order", |_, weights| weights.truncate(1)),
    ];
    for (cause, mislead) in cases {
        for found in objections_with_certificate(THIRD, |_| (), mislead) {
            assert!(
                found.is_some_and(|found| found.contains(cause)),
                "{cause}: {found:?}"
            );
        }
    }
}

/// The relations that are added are random, and many have a pole. The heights are arbitrary.
#[test]
fn no_certificate_makes_a_wrong_result_pass() {
    let wrong = |answer: &mut Answer| *a0(answer) = vec![(0, 0, "1".into()), (1, 1, "1".into())];
    for seed in 0..200u8 {
        let mislead = |plan: &mut LoopPlan, _: &mut Vec<i64>| {
            let mut random = crate::arithmetic::Random::from_bytes(&[seed]);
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
                plan.blocks[0].1.push(relation);
            }
            let height = |position: u32| position / 3 * [0, 1, u32::MAX / 2][usize::from(seed % 3)];
            plan.heights = (0..u32::from(seed % 10)).map(height).collect();
        };
        assert!(
            objections_with_certificate("x^3+y^2+2*x+y", wrong, mislead)
                .iter()
                .all(Option::is_some)
        );
    }
}

#[test]
fn a_germ_s_certificate_must_be_a_standard_basis() {
    let (question, answer) = run(GERM);
    let plan = plan(&question);
    let found = |mislead: fn(&mut Vec<Vec<Sparse<BigRational>>>)| {
        let mislead = |certificate: &mut Certificate<_>| {
            if let Certificate::Germ { cofactors, .. } = certificate {
                mislead(cofactors)
            }
        };
        objection(&Rationals::default(), &question, &answer, &plan, mislead).unwrap()
    };
    assert!(
        found(|certificate| certificate[0][0].push((vec![-1, 0], Rationals::default().one())))
            .contains("does not exist")
    );
    assert!(found(|certificate| certificate[0].clear()).contains("does not exist"));
    assert!(found(|certificate| certificate[0].fill(Vec::new())).contains("reducer zero"));
    assert!(found(|certificate| certificate.truncate(1)).contains("too many monomials"));
    let times_x = |certificate: &mut Vec<Vec<Sparse<_>>>| {
        certificate
            .last_mut()
            .unwrap()
            .iter_mut()
            .flatten()
            .for_each(|(monomial, _)| monomial[0] += 1)
    };
    assert!(found(times_x).contains("no standard basis"));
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
        let found = |spoil: fn(&mut Answer), mislead: fn(&mut Vec<SummandClaim<Residues>>)| {
            let mut answer = answer.clone();
            spoil(&mut answer);
            let mislead = |certificate: &mut Certificate<_>| {
                if let Certificate::Sum(summands) = certificate {
                    mislead(summands)
                }
            };
            objection(&field, &question, &answer, &plan, mislead).unwrap_or("none")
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
        let question = BasisQuestion::new(&monitor, &f, &options, 0).unwrap();
        let mut plan = plan(&question);
        plan.problem.shears = shears.to_vec();
        let (verifier, weights) = (question.verifier(&plan), weights.into());
        let top = Facet { weights, degree };
        format!(
            "{:?}",
            verifier.check_weights(&mut Workspace::new(&field, &monitor), &answer, &top)
        )
    };
    assert_eq!(found("x^3+y^4+x*y", "x^3+y^4", [4, 3], 12, &[]), "Ok(())");
    assert!(found("x^3+y^4+x^2*y^2", "x^3+y^4", [4, 3], 12, &[]).contains("above its top form"));
    assert!(found("x^3+y^3", "x^3+y^4", [4, 3], 12, &[]).contains("μ critical points"));
    assert!(found("x^3+y^3", "x^2+y^5", [10, 10], 30, &[]).contains("not those of the weights"));
    let squaring = Shear {
        variable: 0,
        coefficient: Rationals::default().one(),
        monomial: vec![2, 0],
    };
    assert!(found("x^3+y^4", "x^3+y^4", [4, 3], 12, &[squaring]).contains("no automorphism"));
}
