//! Any text as LaTeX that sets it, and runs none of it.

use crate::algebra::notation::{SUBSCRIPTS, SUPERSCRIPTS};
use crate::lang::printable;

/// pdfLaTeX has no glyph for these in text, so they go into mathematics.
const SYMBOLS: &str = r"α\alpha β\beta γ\gamma δ\delta ε\varepsilon ζ\zeta η\eta θ\theta ι\iota κ\kappa λ\lambda μ\mu ν\nu
    ξ\xi π\pi ρ\rho σ\sigma τ\tau υ\upsilon φ\varphi χ\chi ψ\psi ω\omega Γ\Gamma Δ\Delta Θ\Theta Λ\Lambda Ξ\Xi Π\Pi Σ\Sigma
    Φ\Phi Ψ\Psi Ω\Omega ℓ\ell −- ·\cdot ×\times ≤\le ≥\ge ≠\ne ≈\approx ≡\equiv ↦\mapsto →\to ←\gets ↑\uparrow ↓\downarrow
    ∞\infty ∈\in ⊂\subset ⊕\oplus ⊗\otimes ⊥\perp ⌊\lfloor ⌋\rfloor ⌈\lceil ⌉\rceil ♮\natural ′' ᵀ^T ⁿ^n ⁻^- ✓\surd ✗\times
    •\bullet ○\circ << >> || �?";

pub fn escaped(text: &str) -> String {
    let mut tex = String::new();
    for c in printable(text).chars() {
        let digit = |digits: [char; 10]| digits.iter().position(|&digit| digit == c);
        let symbol = || SYMBOLS.split_whitespace().find_map(|entry| entry.strip_prefix(c));
        match c {
            '#' | '$' | '%' | '&' | '_' | '{' | '}' => tex.extend(['\\', c]),
            '\\' => tex += r"\textbackslash{}",
            '^' => tex += r"\textasciicircum{}",
            '~' => tex += r"\textasciitilde{}",
            '"' => tex += "''",
            '\n' => tex.push(' '),
            // After the end of a row, these would be read as its options.
            '[' | '*' => tex.extend(['{', c, '}']),
            _ if c.is_ascii() && !"<>|".contains(c) => tex.push(c),
            _ if let Some(digit) = digit(SUPERSCRIPTS) => tex += &format!("$^{digit}$"),
            _ if let Some(digit) = digit(SUBSCRIPTS) => tex += &format!("$_{digit}$"),
            _ if let Some(symbol) = symbol() => tex += &format!("${symbol}$"),
            _ => tex.push(c),
        }
    }
    tex
}
