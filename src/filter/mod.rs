//! The polynomial that keeps the eigenvalues near α and removes the bulk (section 5.4 of the paper).

mod proof;

pub use proof::{ProofCondition, ProofCost, ProofObstacle};

use crate::error::{Error, Result, check_range};

/// The longest walk that a filter or an oracle may ask for.
pub(crate) const MAX_WALK_LENGTH: u32 = 128;
pub(crate) const MAX_FILTER_DEGREE: u32 = 32;
/// The widest window, as a share of |α|. The function that Q approximates has a pole at 1.
const MAX_WIDTH: f64 = 0.9;

/// p(x) = (x/α)ᵗ · Q, which is close to 1 on a window around α and tiny near 0.
///
/// Degree 0 is case 1 of the paper's theorem, the monomial. In case 2, Q is the Chebyshev expansion of
/// (x/α)⁻ᵗ on the window, cut off at the given degree. Q flattens the window, but raises both the bulk and
/// the coefficients. The oracle uses it only when asked to.
///
/// ```
/// use planted_coloring::Filter;
///
/// let monomial = Filter::new(-0.5, 4, 0, 0.02)?;
/// let flattened = Filter::new(-0.5, 4, 1, 0.02)?;
/// assert_eq!(monomial.coefficients(), [0.0, 0.0, 0.0, 0.0, 16.0]);
/// assert!(flattened.window_error() < monomial.window_error() / 10.0);
/// # Ok::<(), planted_coloring::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Filter {
    alpha: f64,
    length: u32,
    window: f64,
    /// Q in powers of 1 − x/α, where evaluating it does not cancel. A given polynomial has none.
    correction: Option<Vec<f64>>,
    coefficients: Vec<f64>,
}

impl Filter {
    /// The filter with t = `length` and a Q of `degree`, fitted to α ± `window`.
    pub fn new(alpha: f64, length: u32, degree: u32, window: f64) -> Result<Self> {
        if !(alpha.abs() > 0.0 && alpha.abs() <= 1.0) {
            return Err(Error::out_of_range("alpha", alpha, "from -1 to 1, and not 0"));
        }
        check_range("walkLength", length, 1, MAX_WALK_LENGTH)?;
        check_range("filterDegree", degree, 0, MAX_FILTER_DEGREE)?;
        let widest = MAX_WIDTH * alpha.abs();
        if !(0.0..=widest).contains(&window) {
            return Err(Error::out_of_range("filterWindow", window, format_args!("from 0 to {widest:.4}"))
                .with_range(0.0, widest));
        }
        let correction = match degree {
            0 => vec![1.0],
            _ => truncated_expansion(length, degree as usize, window / alpha.abs()),
        };
        let coefficients = in_powers_of_x(&correction, alpha, length);
        if !coefficients.iter().all(|coefficient| coefficient.is_finite()) {
            return Err(Error::too_large(format!(
                "the coefficients overflow at alpha = {alpha}, walkLength = {length}, filterDegree = {degree}"
            )));
        }
        Ok(Self { alpha, length, window, correction: Some(correction), coefficients })
    }

    /// Any polynomial, with the coefficient of xⁱ at index i. Its t is its lowest power above 0.
    pub(crate) fn given(alpha: f64, coefficients: &[f64]) -> Result<Self> {
        check_range("coefficients.length", coefficients.len(), 2, MAX_WALK_LENGTH as usize + 1)?;
        if let Some(power) = coefficients.iter().position(|coefficient| !coefficient.is_finite()) {
            return Err(Error::out_of_range(
                &format!("coefficients[{power}]"),
                coefficients[power],
                "finite",
            ));
        }
        let Some(length) = (1..coefficients.len()).find(|&power| coefficients[power] != 0.0) else {
            return Err(Error::out_of_range("coefficients", "a constant", "a polynomial with a power of x"));
        };
        let coefficients = coefficients.to_vec();
        Ok(Self { alpha, length: length as u32, window: 0.0, correction: None, coefficients })
    }

    /// The coefficient of xⁱ at index i. Those below t are 0.
    pub fn coefficients(&self) -> &[f64] {
        &self.coefficients
    }

    /// p(x).
    pub fn value(&self, x: f64) -> f64 {
        let horner = |terms: &[f64], at: f64| terms.iter().rev().fold(0.0, |sum, term| sum * at + term);
        let ratio = x / self.alpha;
        match &self.correction {
            Some(correction) => libm::pow(ratio, self.length.into()) * horner(correction, 1.0 - ratio),
            None => horner(&self.coefficients, x),
        }
    }

    /// The largest |p(x) − 1| on the window, among 1,001 evenly spaced points.
    pub fn window_error(&self) -> f64 {
        largest_on(self.alpha, self.window, |x| self.value(x) - 1.0)
    }

    /// The largest |p(x)| for |x| ≤ `radius`, among 1,001 evenly spaced points.
    pub fn bulk_size(&self, radius: f64) -> f64 {
        largest_on(0.0, radius, |x| self.value(x))
    }

    /// The largest coefficient in absolute value. The walks needed grow as its square.
    pub fn largest_coefficient(&self) -> f64 {
        self.coefficients.iter().fold(0.0, |largest, coefficient| coefficient.abs().max(largest))
    }

    /// t, the lowest power of x.
    pub(crate) fn length(&self) -> u32 {
        self.length
    }

    /// The walk lengths that the filter needs, each with its coefficient.
    pub(crate) fn terms(&self) -> impl Iterator<Item = (u32, f64)> + Clone {
        (0..).zip(self.coefficients.iter().copied()).filter(|&(_, coefficient)| coefficient != 0.0)
    }
}

fn largest_on(center: f64, radius: f64, function: impl Fn(f64) -> f64) -> f64 {
    (-500..=500).map(|step| function(center + radius * f64::from(step) / 500.0).abs()).fold(0.0, f64::max)
}

/// The Chebyshev expansion of (1 − y)⁻ᵗ on |y| ≤ `width` up to `degree`, in powers of y.
fn truncated_expansion(length: u32, degree: usize, width: f64) -> Vec<f64> {
    // Working with widthʲ · Tⱼ(y / width) avoids dividing by a narrow width.
    let (mut earlier, mut basis) = (vec![0.0; degree + 1], vec![0.0; degree + 1]);
    basis[0] = 1.0;
    let mut expansion = vec![0.0; degree + 1];
    for order in 0..=degree {
        let weight = chebyshev_coefficient(length.into(), order as u32, width);
        for (sum, term) in expansion.iter_mut().zip(&basis) {
            *sum += weight * term;
        }
        let doubling = if order == 0 { 1.0 } else { 2.0 };
        let times_y = std::iter::once(&0.0).chain(&basis);
        for (term, raised) in earlier.iter_mut().zip(times_y) {
            *term = doubling * raised - width * width * *term;
        }
        std::mem::swap(&mut earlier, &mut basis);
    }
    expansion
}

/// The coefficient of Tⱼ in (1 − width · z)⁻ᵗ, divided by widthʲ. It is summed from the binomial series,
/// whose terms are all positive, so that it keeps its precision where quadrature would not.
fn chebyshev_coefficient(t: f64, order: u32, width: f64) -> f64 {
    let first_term = (0..order).map(f64::from).map(|i| (t + i) / (2.0 * (i + 1.0))).product();
    chebyshev_series(t, order, width, first_term)
}

/// That series, from its first term.
fn chebyshev_series(t: f64, order: u32, width: f64, first_term: f64) -> f64 {
    let j = f64::from(order);
    let (mut term, mut sum, mut pairs) = (first_term, 0.0, 0.0);
    while term > sum * f64::EPSILON {
        sum += term;
        let power = j + 2.0 * pairs;
        term *= (t + power) * (t + power + 1.0) * width * width / (4.0 * (pairs + 1.0) * (pairs + j + 1.0));
        pairs += 1.0;
    }
    if order == 0 { sum } else { 2.0 * sum }
}

fn in_powers_of_x(correction: &[f64], alpha: f64, length: u32) -> Vec<f64> {
    // Horner's rule on polynomials, with 1 − x/α as the variable.
    let mut product = vec![0.0; correction.len()];
    for term in correction.iter().rev() {
        for power in (1..product.len()).rev() {
            product[power] -= product[power - 1] / alpha;
        }
        product[0] += term;
    }
    let scale = libm::pow(alpha, -f64::from(length));
    std::iter::repeat_n(0.0, length as usize).chain(product.iter().map(|term| term * scale)).collect()
}
