//! Seeded random expressions, in mixed notations: their expansion has their value at a random
//! point, and reads back as itself.

#[path = "support/random.rs"]
mod random;

use brieskorn_core::{Options, parse};
use num_rational::BigRational;
use num_traits::{Pow, Zero};
use random::Random;

/// Each variable's name and its spellings.
const VARIABLES: [(&str, &[&str]); 4] = [
    ("x1", &["x1", "x_1", "x_{1}", "x[1]", "x₁"]),
    ("x10", &["x_10", "x(10)"]),
    ("y", &["y", "𝑦"]),
    ("theta", &["theta", "θ", "\\theta"]),
];

struct Generator {
    random: Random,
    point: Vec<BigRational>,
}

impl Generator {
    fn number(&mut self) -> (String, BigRational) {
        let n = self.random.below(40);
        let (text, above, below) = match self.random.below(4) {
            0 => (format!("{}.{}", n / 10, n % 10), n as u128, 10),
            1 => (format!("{n}e-2"), n as u128, 100),
            2 => (
                format!("{n}{}", "0".repeat(30)),
                n as u128 * 10u128.pow(30),
                1,
            ),
            _ => (n.to_string(), n as u128, 1),
        };
        (text, BigRational::new(above.into(), below.into()))
    }

    fn group(&mut self, depth: usize) -> (String, BigRational) {
        let (text, value) = self.expression(depth);
        let brackets = self
            .random
            .pick(&["(@)", "\\left(@\\right)", "{@}", "( @\n)"]);
        (brackets.replace('@', &text), value)
    }

    /// A text and its value at the point.
    fn expression(&mut self, depth: usize) -> (String, BigRational) {
        if depth == 0 {
            let variable = self.random.below(VARIABLES.len() + 1);
            return match VARIABLES.get(variable) {
                Some((_, spellings)) => (
                    self.random.pick(spellings).into(),
                    self.point[variable].clone(),
                ),
                None => self.number(),
            };
        }
        let ((left, a), (right, b)) = (self.group(depth - 1), self.group(depth - 1));
        let (number, c) = self.number();
        match self.random.below(7) {
            0 => (
                format!(
                    "{left}{}{right}",
                    self.random.pick(&["*", "", " * ", "·", "\\cdot"])
                ),
                a * b,
            ),
            1 => (
                format!("{left}{}{right}", self.random.pick(&["-", " − ", "+-"])),
                a - b,
            ),
            2 if !c.is_zero() => (format!("\\frac{{{left}}}{{{number}}}+{right}"), a / c + b),
            3 if !c.is_zero() => (format!("{left}-{right}/{number}"), a - b / c),
            4 => (
                format!("-{left}{}", self.random.pick(&["^2", "**2", "²"])),
                -Pow::pow(a, 2u8),
            ),
            5 if depth < 4 => (format!("{left}^{{3}}+{right}"), Pow::pow(a, 3u8) + b),
            _ => (format!("{left}+{number}{right}"), a + c * b),
        }
    }

    /// Evaluates a printed polynomial without the parser.
    fn value(&self, expanded: &str) -> BigRational {
        let factor = |text: &str| {
            let (base, exponent) = text.split_once('^').unwrap_or((text, "1"));
            let variable = VARIABLES.iter().position(|(name, _)| *name == base);
            let base = variable.map_or_else(|| base.parse().unwrap(), |v| self.point[v].clone());
            Pow::pow(base, exponent.parse::<u32>().unwrap())
        };
        let terms = expanded.replace('-', "+-1*");
        let terms = terms.split('+').filter(|term| !term.is_empty());
        terms
            .map(|term| term.split('*').map(factor).product::<BigRational>())
            .sum()
    }
}

#[test]
fn expansion_keeps_the_value_and_reads_back() {
    for seed in 0..600 {
        let mut generator = Generator {
            random: Random(seed),
            point: Vec::new(),
        };
        for _ in VARIABLES {
            let coordinate = BigRational::from_integer((2 + generator.random.below(1000)).into());
            generator.point.push(coordinate);
        }
        let (text, value) = generator.expression(1 + seed as usize % 4);
        let mut options = Options::default();
        let f = parse(&text, &options).unwrap_or_else(|error| panic!("{text}: {error}"));
        let printed = f.to_string();
        assert_eq!(generator.value(&printed), value, "{text}");
        for number in printed
            .split(['+', '-', '*'])
            .filter(|part| part.contains('/'))
        {
            assert_eq!(
                number.parse::<BigRational>().unwrap().to_string(),
                number,
                "{text}"
            );
        }
        options.variables = Some(f.variables().to_vec());
        assert_eq!(
            parse(&printed, &options).unwrap().to_string(),
            printed,
            "{text}"
        );
    }
}
