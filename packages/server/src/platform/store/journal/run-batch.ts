import type { Load, Writes } from './backend';
import { BatchLedger } from './batch-ledger';
import { BatchReads } from './batch-reads';
import type { Job } from './types';

export interface PendingJob {
  job: Job<unknown>;
  resolve(result: unknown): void;
  reject(error: unknown): void;
}

export interface RunBatch {
  writes: Writes;
  /** Each settles a job. None may be called until the writes are durable. */
  answers: (() => void)[];
}

function answerOf(ledger: BatchLedger, { job, resolve, reject }: PendingJob): () => void {
  try {
    const result = ledger.run(job);
    return () => resolve(result);
  } catch (error) {
    return () => reject(error);
  }
}

/** Runs the jobs in turn, a slice at a time, while the database reads for the slices after it. */
export async function runBatch(
  batch: PendingJob[],
  { load, now, jobsPerLoad }: { load: Load; now: number; jobsPerLoad: number },
): Promise<RunBatch> {
  const reads = new BatchReads(load, now);
  const ledger = new BatchLedger(reads, now);
  const slices: { jobs: PendingJob[]; filled: Promise<void> }[] = [];
  for (let start = 0; start < batch.length; start += jobsPerLoad) {
    const jobs = batch.slice(start, start + jobsPerLoad);
    const filled = reads.fill(jobs.map(({ job }) => job.needs));
    // Only the first failure is awaited.
    filled.catch(() => {});
    slices.push({ jobs, filled });
  }

  const answers: RunBatch['answers'] = [];
  for (const { jobs, filled } of slices) {
    await filled;
    await reads.fill(jobs.map(({ job }) => job.follow?.(ledger) ?? {}));
    answers.push(...jobs.map((pending) => answerOf(ledger, pending)));
  }
  return { writes: ledger.writes(), answers };
}
