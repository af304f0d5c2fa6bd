// What this package offers the other rddjs packages, which pin its exact version. It may change in any release.
export { clusterFor, type Cluster, type ClusterSettings } from "./masters";
