package rows

import (
	"runtime"
	"sync/atomic"

	"pivot/engine/internal/linear"
)

const (
	maxGoroutines = 8      // that work on one pivot, counting the caller's
	minStartCost  = 50_000 // the work between two attempts to start the workers
	maxIdlePolls  = 2_000  // how often a worker finds no new job before it exits
)

// A workerPool divides the row operations of large pivots among goroutines.
//
// Waking a blocked goroutine can take as long as a whole pivot. So a worker polls
// for the next job, and exits if none comes soon; the pool never needs closing.
// The caller works on the job too, and waits only for operations that a worker
// has already claimed, so a worker that starts late delays nothing.
type workerPool struct {
	workers        []worker
	costSinceStart int // of the jobs since startWorkers was last called
	current        atomic.Pointer[job]
}

type worker struct {
	substituter linear.Substituter
	running     atomic.Bool
	_           [64]byte // keeps the next worker off this one's cache line
}

// A job is the row operations of one pivot. The caller takes them from the
// front and the workers from the back, so that a row tends to stay in the same
// core's cache from one pivot to the next.
type job struct {
	operations []rowOperation
	pivotRow   *linear.Form

	claimed          atomic.Int64 // by anyone
	claimedByWorkers atomic.Int64
	doneByWorkers    atomic.Int64
}

// claim reserves one more operation, and reports false if none is left.
func (j *job) claim() bool { return j.claimed.Add(1) <= int64(len(j.operations)) }

// run applies all the operations of j, whose cost is given, and then returns.
// The caller's share is done with s.
func (p *workerPool) run(j *job, cost int, s *linear.Substituter) {
	p.current.Store(j)
	p.costSinceStart += cost
	if p.costSinceStart >= minStartCost {
		p.costSinceStart = 0
		p.startWorkers()
	}

	done := 0
	for j.claim() {
		j.operations[done].apply(s, j.pivotRow)
		done++
	}
	for j.doneByWorkers.Load() < int64(len(j.operations)-done) {
		runtime.Gosched()
	}
}

// startWorkers starts each worker that is not running.
func (p *workerPool) startWorkers() {
	if p.workers == nil {
		p.workers = make([]worker, min(runtime.GOMAXPROCS(0), maxGoroutines)-1)
	}
	for k := range p.workers {
		w := &p.workers[k]
		wasRunning := w.running.Swap(true)
		if !wasRunning {
			go p.work(w)
		}
	}
}

// work is a worker's goroutine.
func (p *workerPool) work(w *worker) {
	defer w.running.Store(false)
	var finished *job
	for idle := 0; idle < maxIdlePolls; idle++ {
		j := p.current.Load()
		if j != finished {
			for j.claim() {
				fromBack := int(j.claimedByWorkers.Add(1))
				j.operations[len(j.operations)-fromBack].apply(&w.substituter, j.pivotRow)
				j.doneByWorkers.Add(1)
			}
			finished = j
			idle = 0
		}
		runtime.Gosched()
	}
}
