-- Deletes the links of the job $1 that were due more than $2 ago, such as '30 days', and their replies.
-- It keeps the first link, which stops a restart from beginning a second chain, and the last, from which the job resumes.
with links as (
  select id, processed, deliver_at, (payload::jsonb ->> 'number')::bigint as number
  from cluster_messages
  where entity_type = $1 and tag = 'link'
),
purged as (
  delete from cluster_messages
  where id in (
    select id from links
    where processed
      and to_timestamp(deliver_at / 1000.0) < now() - $2::interval
      and number > 0
      and number < (select max(number) from links)
  )
  returning id
)
delete from cluster_replies where request_id in (select id from purged)
