// Avro files, built only on the public contract of @rddjs/io. rddjs finds this package by itself.
export {};
