import { findBrowser } from './findBrowser.ts';
import { serveSite } from './site.ts';

export default async function setup(project) {
  project.provide('browserPath', findBrowser());
  const { address, close } = await serveSite();
  project.provide('site', address);
  return close;
}
