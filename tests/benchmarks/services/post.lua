-- For wrk. Its arguments are a file with the body, and a text that every good answer holds.

local body, success, threads, sent = nil, nil, {}, 0
failed = 0

function setup(thread)
    table.insert(threads, thread)
end

function init(arguments)
    body, success = io.open(arguments[1]):read("*a"), arguments[2]
end

function request()
    sent = sent + 1
    return wrk.format("POST", nil, nil, (body:gsub("UNIQUE", os.time() .. "-" .. sent)))
end

function response(_, _, answer)
    if not answer:find(success, 1, true) then
        failed = failed + 1
    end
end

function done()
    print("failed: " .. threads[1]:get("failed"))
end
