#include "postgres.h"

#include "access/detoast.h"
#include "catalog/pg_type.h"
#include "mb/pg_wchar.h"
#include "nodes/primnodes.h"
#include "utils/builtins.h"
#include "utils/lsyscache.h"
#if PG_VERSION_NUM >= 160000
#include "varatt.h"
#endif

#include "call.h"
#include "encoding.h"
#include "jvm.h"

#define MAX_ARGUMENTS 3

/*
 * Longer text is cut here. At four bytes a character what is left is still past the functions' own limit, so they
 * refuse it as they would the whole, and no text can exhaust the JVM's heap.
 */
#define MAX_TEXT_BYTES (1024 * 1024)

/* The layout and the outcomes are described in Frame.java, and change only together with it. */
typedef struct Cell {
    Oid type;
    int32 length;
    union {
        int64 integer;
        float4 real;
        float8 double_precision;
        char bytes[8]; /* and on, to the length */
    };
} Cell;

#define CELL_BYTES(cell) ((char *)(cell) + offsetof(Cell, bytes))
#define CELL_SIZE(length) (offsetof(Cell, bytes) + TYPEALIGN(8, length))

typedef enum Outcome { OUTCOME_VALUE = 1, OUTCOME_NULL, OUTCOME_MESSAGE, OUTCOME_ERROR } Outcome;

#define SQLSTATE_LENGTH 5

/* Pages that no long value has touched cost no memory. */
static struct {
    int32 function;
    int32 argument_count;
    int32 shelf;
    pg_attribute_aligned(8) char cells[MAX_ARGUMENTS * CELL_SIZE(MAX_TEXT_BYTES)];
} frame;

/* What stays the same from row to row. */
typedef struct CallSite {
    int function;
    int argument_count;
    Oid argument_types[MAX_ARGUMENTS];
    Oid result_type;
    uint64 serial; /* 0 unless every argument after the first is a constant */
} CallSite;

/* Java keeps a call site's constants on a shelf, so that they cross once. Shelf 0 stays empty. */
#define SHELVES 64
#define MAX_SHELVED_BYTES 4096
static uint64 shelf_owners[SHELVES];
static uint64 last_serial;

/* A parameter would not do: PL/pgSQL changes its value under the same call site. */
static bool has_constant_settings(FunctionCallInfo call, int argument_count) {
    Node *expression = call->flinfo->fn_expr;
    if (argument_count < 2 || expression == NULL || !IsA(expression, FuncExpr))
        return false;
    List *arguments = ((FuncExpr *)expression)->args;
    if (list_length(arguments) != argument_count)
        return false;
    for (int i = 1; i < argument_count; i++)
        if (!IsA(list_nth(arguments, i), Const))
            return false;
    return true;
}

static void refuse_declaration(FunctionCallInfo call) {
    ereport(ERROR, errcode(ERRCODE_INVALID_FUNCTION_DEFINITION),
            errmsg("function %s is declared with types that its symbol does not have",
                   get_func_name(call->flinfo->fn_oid)));
}

static CallSite *resolve_call_site(const char *name, FunctionCallInfo call) {
    CallSite site;
    Oid *types;
    site.result_type = get_func_signature(call->flinfo->fn_oid, &types, &site.argument_count);
    if (site.argument_count > MAX_ARGUMENTS)
        refuse_declaration(call);
    memcpy(site.argument_types, types, site.argument_count * sizeof(Oid));
    pfree(types);
    site.serial = has_constant_settings(call, site.argument_count) ? ++last_serial : 0;

    jvm_ensure_started(&frame, sizeof frame);
    site.function = jvm_resolve(name);
    return memcpy(MemoryContextAlloc(call->flinfo->fn_mcxt, sizeof site), &site, sizeof site);
}

static Bytes contents(struct varlena *value) {
    return (Bytes){VARDATA_ANY(value), VARSIZE_ANY_EXHDR(value)};
}

/* Cuts between characters, and looks at none that could be incomplete. */
static Bytes cut_to_fit(Bytes text, int encoding) {
    if (unlikely(text.length > MAX_TEXT_BYTES))
        text.length = pg_encoding_mbcliplen(encoding, text.start, text.length, MAX_TEXT_BYTES - MAX_MULTIBYTE_CHAR_LEN);
    return text;
}

static Bytes text_as_utf8(Datum datum, Untranslatable untranslatable) {
    struct varlena *value = (struct varlena *)DatumGetPointer(datum);
    if (unlikely(VARATT_IS_EXTERNAL(value) || VARATT_IS_COMPRESSED(value)))
        value = detoast_attr_slice(value, 0, MAX_TEXT_BYTES + 1);
    Bytes text = cut_to_fit(contents(value), GetDatabaseEncoding());
    return cut_to_fit(server_to_utf8(text, untranslatable), PG_UTF8);
}

static void put_bytes(Cell *cell, Bytes bytes) {
    cell->length = bytes.length;
    /* Java compares text by whole words, so the last one is filled up with zeros. */
    memset(CELL_BYTES(cell) + TYPEALIGN_DOWN(8, Max(bytes.length, 1) - 1), 0, 8);
    memcpy(CELL_BYTES(cell), bytes.start, bytes.length);
}

static void put_argument(Cell *cell, FunctionCallInfo call, int index) {
    Datum datum = call->args[index].value;
    cell->length = sizeof(int64);
    switch (cell->type) {
    case INT2OID:
        cell->integer = DatumGetInt16(datum);
        break;
    case INT4OID:
        cell->integer = DatumGetInt32(datum);
        break;
    case INT8OID:
        cell->integer = DatumGetInt64(datum);
        break;
    case FLOAT4OID:
        cell->real = DatumGetFloat4(datum);
        break;
    case FLOAT8OID:
        cell->double_precision = DatumGetFloat8(datum);
        break;
    case NUMERICOID:
        put_bytes(cell, contents(PG_DETOAST_DATUM_PACKED(datum)));
        break;
    case BYTEAOID: {
        Bytes state = contents(PG_DETOAST_DATUM_PACKED(datum));
        put_bytes(cell, (Bytes){state.start, Min(state.length, MAX_TEXT_BYTES)});
        break;
    }
    case TEXTOID:
        /*
         * Data comes first, or after an aggregate's state. A character in it that Unicode lacks is a fault of that
         * row, for Java to report or to answer with NULL. In a format, a substitute would end up in the results.
         */
        put_bytes(cell, text_as_utf8(datum, index == 0 || AggCheckCallContext(call, NULL) ? SUBSTITUTE : REFUSE));
        break;
    default:
        refuse_declaration(call);
    }
}

static Datum varlena_of(Bytes bytes) {
    return PointerGetDatum(cstring_to_text_with_len(bytes.start, bytes.length));
}

static void raise_java_error(Bytes error) {
    const char *state = error.start;
    Bytes message = utf8_to_server((Bytes){state + SQLSTATE_LENGTH, error.length - SQLSTATE_LENGTH}, SUBSTITUTE);
    ereport(ERROR, errcode(MAKE_SQLSTATE(state[0], state[1], state[2], state[3], state[4])),
            errmsg_internal("%s", pnstrdup(message.start, message.length)));
}

static Datum take_result(Outcome outcome, const CallSite *site, FunctionCallInfo call) {
    const Cell *cell = (const Cell *)frame.cells;
    Bytes bytes = {CELL_BYTES(cell), cell->length};
    if (outcome == OUTCOME_ERROR)
        raise_java_error(bytes);
    if (outcome == OUTCOME_NULL) {
        call->isnull = true;
        return (Datum)0;
    }
    if (cell->type != site->result_type)
        refuse_declaration(call);
    switch (cell->type) {
    case INT4OID:
        return Int32GetDatum((int32)cell->integer);
    case INT8OID:
        return Int64GetDatum(cell->integer);
    case FLOAT8OID:
        return Float8GetDatum(cell->double_precision);
    case BYTEAOID:
    case NUMERICOID:
        return varlena_of(bytes);
    default:
        return varlena_of(utf8_to_server(bytes, outcome == OUTCOME_MESSAGE ? SUBSTITUTE : REFUSE));
    }
}

Datum call_java(const char *name, FunctionCallInfo call) {
    if (unlikely(call->flinfo->fn_extra == NULL))
        call->flinfo->fn_extra = resolve_call_site(name, call);
    const CallSite *site = call->flinfo->fn_extra;

    int shelf = site->serial == 0 ? 0 : 1 + site->serial % (SHELVES - 1);
    bool shelved = shelf != 0 && shelf_owners[shelf] == site->serial;
    int count = shelved ? 1 : site->argument_count;

    char *next = frame.cells;
    for (int i = 0; i < count; i++) {
        /* Only if someone has altered the function so that it is no longer strict. */
        if (unlikely(call->args[i].isnull)) {
            call->isnull = true;
            return (Datum)0;
        }
        Cell *cell = (Cell *)next;
        cell->type = site->argument_types[i];
        put_argument(cell, call, i);
        next += CELL_SIZE(cell->length);
    }
    frame.function = site->function;
    frame.argument_count = count;
    frame.shelf = shelved || next - frame.cells <= MAX_SHELVED_BYTES ? shelf : 0;

    /* After an error, there is no knowing what the shelf holds. */
    shelf_owners[frame.shelf] = 0;
    Datum result = take_result(jvm_call(), site, call);
    shelf_owners[frame.shelf] = site->serial;
    return result;
}
