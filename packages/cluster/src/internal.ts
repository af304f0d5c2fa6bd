// Wiring between rddjs packages. Nothing here is a promise to other users.
export { clusterFor, type Cluster, type ClusterSettings } from "./masters";
