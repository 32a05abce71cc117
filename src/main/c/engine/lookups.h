/* The look-ups that Intrinsics.java imports, in the tables that the build has written. */

typedef struct CharacterEntry {
    int64_t code_point;
    int64_t value;
} CharacterEntry;

typedef struct ResourceEntry {
    char name[56];
    int32_t start;
    int32_t length;
} ResourceEntry;

#include "characters.c"
#include "resources.c"

#define COUNT(table) ((int32_t)(sizeof(table) / sizeof((table)[0])))

/* The last entry at or before the code point, or else the first. */
static const CharacterEntry *entry_before(const CharacterEntry *table, int32_t count, int32_t code_point) {
    while (count > 1) {
        int32_t half = count / 2;
        table += table[half].code_point <= code_point ? half : 0;
        count -= half;
    }
    return table;
}

static int64_t listed_value(const CharacterEntry *table, int32_t count, int32_t code_point, int64_t otherwise) {
    const CharacterEntry *found = entry_before(table, count, code_point);
    return found->code_point == code_point ? found->value : otherwise;
}

static inline int32_t java_character_properties(int32_t code_point) {
    if (code_point < COUNT(ascii_properties))
        return code_point < 0 ? 0 : ascii_properties[code_point];
    return entry_before(property_runs, COUNT(property_runs), code_point)->value;
}

static inline int32_t java_lower_case(int32_t code_point) {
    return listed_value(lower_cases, COUNT(lower_cases), code_point, code_point);
}

static inline int32_t java_upper_case(int32_t code_point) {
    return listed_value(upper_cases, COUNT(upper_cases), code_point, code_point);
}

static inline int64_t java_upper_case_text(int32_t code_point) {
    return listed_value(upper_case_texts, COUNT(upper_case_texts), code_point, 0);
}

static inline int32_t java_digit(int32_t code_point) {
    return listed_value(digit_values, COUNT(digit_values), code_point, -1);
}

static bool is_named(const ResourceEntry *resource, TeaVM_Array *name) {
    int32_t same = 0;
    while (same < name->size && resource->name[same] != '\0' &&
           resource->name[same] == TEAVM_ARRAY_AT(name, char16_t, same))
        same++;
    return same == name->size && resource->name[same] == '\0';
}

static inline int32_t java_find_resource(void *name) {
    for (int32_t i = 0; i < COUNT(resources); i++)
        if (is_named(&resources[i], ((TeaVM_String *)checked_reference(name))->characters))
            return i;
    return -1;
}

static inline int32_t java_resource_length(int32_t resource) {
    return resources[resource].length;
}

static inline void java_read_resource(int32_t resource, int32_t start, void *bytes, int32_t at, int32_t length) {
    check_range(start, length, resources[resource].length);
    check_range(at, length, TEAVM_ARRAY_LENGTH(checked_reference(bytes)));
    memcpy(TEAVM_ARRAY_DATA(bytes, char) + at, resource_bytes + resources[resource].start + start, length);
}
