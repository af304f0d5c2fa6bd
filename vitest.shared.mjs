const isFull = process.env.RDDJS_FULL === "1";
/** Their tests leave no state in the process, so one process serves all their files. */
const SHARE_A_PROCESS = /(codec|io|io-parquet|rdd-core|scheduler|shuffle|spec|storage)$/;

export default ({ mode }) => ({
  test: {
    include: ["test/**/*.test.ts"],
    exclude: mode === "slow" ? [] : ["**/*.slow.test.ts"],
    isolate: !SHARE_A_PROCESS.test(process.cwd()),
    testTimeout: isFull ? 1_800_000 : mode === "slow" ? 300_000 : 60_000,
    hookTimeout: 60_000,
    // Built packages are loaded by Node itself, as they are for users and in executors.
    server: { deps: { external: [/\/packages\/[^/]+\/dist\//] } },
  },
});
