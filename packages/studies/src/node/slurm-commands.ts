import { execFile } from 'node:child_process';
import { StudyError } from '../inputs/study-error.js';

/** Runs one of Slurm's commands, with no shell, and resolves to what it prints. */
export function slurmCommand(command: string, args: string[], input = ''): Promise<string> {
  return new Promise((resolve, reject) => {
    const child = execFile(command, args, { maxBuffer: 1e8 }, (error, stdout, stderr) => {
      if (!error) return resolve(stdout.trim());
      const [message, fix] =
        error.code === 'ENOENT'
          ? [`Slurm's ${command} was not found.`, 'Use a login node, or sweep without Slurm.']
          : [`${command} failed: ${stderr.trim()}`, 'Check the Slurm options against sinfo.'];
      reject(new StudyError(message, fix));
    });
    // A command that quits before it reads is reported above.
    child.stdin?.on('error', () => undefined).end(input);
  });
}

/** The options of squeue and scancel that pick this user's jobs of one name. */
export function jobsNamed(name: string): string[] {
  return [`--name=${name}`, `--user=${process.getuid?.()}`];
}

/** One word for a POSIX shell, whatever it holds. */
export function quote(word: string): string {
  return `'${word.replaceAll("'", "'\\''")}'`;
}
