-- Spark rounds a quotient of decimals to six places, so this one is of doubles.
SELECT 100 * CAST(sum(CASE WHEN p_type LIKE 'PROMO%' THEN l_extendedprice * (1 - l_discount) ELSE 0 END) AS DOUBLE)
  / CAST(sum(l_extendedprice * (1 - l_discount)) AS DOUBLE)
FROM lineitem JOIN part ON l_partkey = p_partkey
WHERE l_shipdate >= DATE '1995-09-01' AND l_shipdate < DATE '1995-10-01'
