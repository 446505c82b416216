local M = {}

function M.take(items, count, ...)
  count = count or 1
  if count < 0 then
    error("count")
  end
  return items[count], select("#", ...)
end

return M
