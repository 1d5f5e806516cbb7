// Package comparison runs pivot rules from the same dictionary and compares them.
//
// A [Pair] is two runs that advance together; [Pair.Paths] draws their bases. [Run]
// takes one rule to its end, and [Table] sets out the results of several.
package comparison
