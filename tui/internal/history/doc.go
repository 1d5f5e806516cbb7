// Package history records the steps of a run, for undo, redo, the timeline,
// saving and exporting.
//
// Each step is a node that points to its parent and never changes, so the nodes
// form a tree. A [History] holds one path through that tree, from the first step
// to the last that redo can reach, and a position on the path. A different move
// after an undo starts a new branch, and the History forgets the old leaf. The nodes
// and the cache work for any branch, so a History could keep several leaves.
//
// A node holds only a small [Summary]. Dictionaries are large, so a cache keeps a
// bounded number of them. It recomputes the others with Step.Next.
package history
