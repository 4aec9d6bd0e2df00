-- For wrk: appends each line of a file to the URL in turn, and reports in the form that Figures reads.
local requests = {}
local last = 0

function init(args)
  for line in io.lines(args[1]) do
    requests[#requests + 1] = wrk.format(nil, wrk.path .. line)
  end
end

function request()
  last = last % #requests + 1
  return requests[last]
end

local function figure(name, value)
  io.write(string.format("@figure\t%s\t%f\n", name, value))
end

function done(summary, latency)
  local errors = summary.errors
  figure("seconds", summary.duration / 1e6)
  figure("replies", summary.requests)
  figure("errorReplies", errors.status)
  figure("socketErrors", errors.connect + errors.read + errors.write + errors.timeout)
  figure("medianMillis", latency:percentile(50) / 1e3)
  figure("p99Millis", latency:percentile(99) / 1e3)
end
