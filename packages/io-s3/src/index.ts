// Installing this package is enough: @rddjs/io loads it at the first path that needs it.
export {};
