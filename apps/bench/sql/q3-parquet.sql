SELECT l_orderkey, sum(l_extendedprice * (1 - l_discount)) AS revenue, CAST(o_orderdate AS STRING) AS ordered, o_shippriority
FROM customer JOIN orders ON c_custkey = o_custkey JOIN lineitem ON o_orderkey = l_orderkey
WHERE c_mktsegment = 'BUILDING' AND o_orderdate < DATE '1995-03-15' AND l_shipdate > DATE '1995-03-15'
GROUP BY l_orderkey, o_orderdate, o_shippriority
ORDER BY revenue DESC, ordered, l_orderkey
LIMIT 10
