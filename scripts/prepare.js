// npm runs this when it installs from a git URL, which has no build. It also runs it for `npm install` and `npx` in a
// checkout, and those should not wait for a build that is already there.
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';

// Standard output is left to the command that follows.
if (!existsSync('dist-cli/main.js')) execSync('npm run build', { stdio: ['ignore', 2, 2] });
