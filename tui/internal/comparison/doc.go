// Package comparison runs pivot rules against one another from the same dictionary:
// two in step, as a [Race], or any number to their ends, as [Tally] does.
package comparison
