package tex

// textAccents maps combining marks to accent commands for text mode.
var textAccents = map[rune]string{
	'\u0300': "\\`", '\u0301': `\'`, '\u0302': `\^`, '\u0303': `\~`, '\u0304': `\=`, '\u0306': `\u`, '\u0307': `\.`,
	'\u0308': `\"`, '\u030a': `\r`, '\u030b': `\H`, '\u030c': `\v`, '\u0323': `\d`, '\u0326': `\textcommabelow`,
	'\u0327': `\c`, '\u0328': `\pivotogonek`, '\u0331': `\b`,
}

// mathAccents maps combining marks to accent commands for math mode.
var mathAccents = map[rune]string{
	'\u0300': `\grave`, '\u0301': `\acute`, '\u0302': `\hat`, '\u0303': `\tilde`, '\u0304': `\bar`,
	'\u0306': `\breve`, '\u0307': `\dot`, '\u0308': `\ddot`, '\u030c': `\check`,
}

// textEscapes maps characters to their source in LaTeX's text mode. Those that
// LaTeX would take from its text companion fonts come from the math fonts
// instead, since a small installation has the former only as bitmaps.
var textEscapes = map[rune]string{
	'#': `\#`, '%': `\%`, '&': `\&`, '_': `\_`, '^': `\^{}`, '`': "\\`{}", '"': `''`, '[': `{[}`, ']': `{]}`, '*': `{*}`,
	'$': `\ensuremath{\$}`, '<': `\ensuremath{<}`, '>': `\ensuremath{>}`, '~': `\ensuremath{\sim}`,
	'\n': `\pivotbreak{}`, '\t': " ", '\u00a0': "~",
	'–': "{--}", '—': "{---}", '‐': "{-}", '‘': "{`}", '’': "{'}", '“': "{``}", '”': "{''}", '„': "{,\\kern-.1em,}",
	'…': `\dots{}`, '¡': "{!`}", '¿': "{?`}", '⁄': "/", '«': `\ensuremath{\scriptstyle\ll}`, '»': `\ensuremath{\scriptstyle\gg}`,
	'ß': `\ss{}`, 'æ': `\ae{}`, 'Æ': `\AE{}`, 'œ': `\oe{}`, 'Œ': `\OE{}`, 'ø': `\o{}`, 'Ø': `\O{}`,
	'ł': `\l{}`, 'Ł': `\L{}`, 'ı': `\i{}`, 'ð': `\ensuremath{\eth}`,
	'£': `\ensuremath{\mathsterling}`, '€': `\pivoteuro{}`, '¥': `\ensuremath{\yen}`, '§': `\ensuremath{\mathsection}`,
}

// mathSymbols maps characters to their source in math mode, in both dialects.
var mathSymbols = map[rune]string{
	'{': `\lbrace`, '}': `\rbrace`, '[': `\lbrack`, ']': `\rbrack`, '|': `\vert`, '*': `\ast`, '\\': `\backslash`,
	'−': "-", '±': `\pm`, '×': `\times`, '÷': `\div`, '·': `\cdot`, '∙': `\cdot`, '•': `\bullet`, '…': `\dots`,
	'≤': `\le`, '≥': `\ge`, '≠': `\ne`, '≈': `\approx`, '≡': `\equiv`, '≪': `\ll`, '≫': `\gg`, '∞': `\infty`,
	'∈': `\in`, '∉': `\notin`, '⊂': `\subset`, '⊆': `\subseteq`, '∪': `\cup`, '∩': `\cap`, '∅': `\emptyset`,
	'∀': `\forall`, '∃': `\exists`, '∑': `\Sigma`, '√': `\surd`, '∂': `\partial`, '∇': `\nabla`, 'ℝ': `\mathbb{R}`,
	'←': `\leftarrow`, '→': `\rightarrow`, '↑': `\uparrow`, '↓': `\downarrow`, '↔': `\leftrightarrow`,
	'⇒': `\Rightarrow`, '⇔': `\Leftrightarrow`, '✓': `\checkmark`, '°': `{}^{\circ}`, '′': `{}^{\prime}`,
	'▼': `\blacktriangledown`, '▲': `\blacktriangle`, '▸': `\blacktriangleright`, '◂': `\blacktriangleleft`,

	'α': `\alpha`, 'β': `\beta`, 'γ': `\gamma`, 'δ': `\delta`, 'ε': `\varepsilon`, 'ϵ': `\epsilon`, 'ζ': `\zeta`,
	'η': `\eta`, 'θ': `\theta`, 'ι': `\iota`, 'κ': `\kappa`, 'λ': `\lambda`, 'μ': `\mu`, 'ν': `\nu`, 'ξ': `\xi`,
	'ο': "o", 'π': `\pi`, 'ρ': `\rho`, 'ς': `\varsigma`, 'σ': `\sigma`, 'τ': `\tau`, 'υ': `\upsilon`,
	'φ': `\varphi`, 'ϕ': `\phi`, 'χ': `\chi`, 'ψ': `\psi`, 'ω': `\omega`,
	'Α': `\mathrm{A}`, 'Β': `\mathrm{B}`, 'Γ': `\Gamma`, 'Δ': `\Delta`, 'Ε': `\mathrm{E}`, 'Ζ': `\mathrm{Z}`,
	'Η': `\mathrm{H}`, 'Θ': `\Theta`, 'Ι': `\mathrm{I}`, 'Κ': `\mathrm{K}`, 'Λ': `\Lambda`, 'Μ': `\mathrm{M}`,
	'Ν': `\mathrm{N}`, 'Ξ': `\Xi`, 'Ο': `\mathrm{O}`, 'Π': `\Pi`, 'Ρ': `\mathrm{P}`, 'Σ': `\Sigma`,
	'Τ': `\mathrm{T}`, 'Υ': `\Upsilon`, 'Φ': `\Phi`, 'Χ': `\mathrm{X}`, 'Ψ': `\Psi`, 'Ω': `\Omega`,
}
