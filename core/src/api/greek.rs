//! The Greek letters, and their names as variables.

use alloc::string::String;

/// In Unicode's order from α, which has two sigmas.
pub const NAMES: [&str; 25] = [
    "alpha", "beta", "gamma", "delta", "epsilon", "zeta", "eta", "theta", "iota", "kappa",
    "lambda", "mu", "nu", "xi", "omicron", "pi", "rho", "sigma", "sigma", "tau", "upsilon", "phi",
    "chi", "psi", "omega",
];

/// The name of a letter, capitalised for a capital.
pub fn name(letter: char) -> Option<String> {
    match letter {
        'α'..='ω' => Some(NAMES[letter as usize - 'α' as usize].into()),
        'Α'..='Ω' => {
            let name = NAMES[letter as usize - 'Α' as usize];
            Some(name[..1].to_ascii_uppercase() + &name[1..])
        }
        _ => None,
    }
}

/// The letter with this name, unless it looks like a Latin one. LaTeX has a command for just these.
pub fn symbol(name: &str) -> Option<char> {
    let is_it = |own: &&str| own.eq_ignore_ascii_case(name) && own[1..] == name[1..];
    let place = NAMES.iter().rposition(is_it)?;
    let first = if name == NAMES[place] { 'α' } else { 'Α' };
    let letter = (first..).nth(place)?;
    (!"οΑΒΕΖΗΙΚΜΝΟΡΤΧ".contains(letter)).then_some(letter)
}
