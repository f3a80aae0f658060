import { cpus } from 'node:os';
import { benchmarkCharges } from './charges.ts';
import { benchmarkConductors } from './conductors.ts';
import { benchmarkDipoles } from './dipoles.ts';
import { benchmarkDragging } from './dragging.ts';
import { benchmarkElectrodes } from './electrodes.ts';
import { benchmarkExamples } from './examples.ts';
import { benchmarkMotion } from './motion.ts';
import { benchmarkRadiation } from './radiation.ts';

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}`);
benchmarkCharges();
benchmarkMotion();
benchmarkElectrodes();
benchmarkConductors();
benchmarkRadiation();
benchmarkDipoles();
benchmarkExamples();
await benchmarkDragging();
