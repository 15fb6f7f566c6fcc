// Runs a turbo task with telemetry off.
import { turbo } from './toolchain.mjs';

turbo(process.argv[2]);
