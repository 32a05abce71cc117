/*
 * The allocator and the collector, in place of TeaVM's, which moves objects and crashed on a text of a megabyte.
 *
 * Nothing moves here. A collection sets the bit of every word that a reachable object occupies, and new objects then
 * fill the gaps from the lowest up. Small objects are cut from a claimed stretch; a large one claims its own.
 */

/* Bytes to allocate between collections, at least. The sanitized build collects far more often, to find a lost root. */
#define LEAST_BUDGET (SANITIZED ? 1024 : 512 << 10)
#define IDLE_SLACK (1 << 20)
#define FIRST_CALL_BYTES (96 << 10)

#define WORD 8
#define STRETCH_WORDS (SANITIZED ? 32 : 1024)
#define LARGE_WORDS (STRETCH_WORDS / 4)
#define NO_ROOM SIZE_MAX
#define Min(a, b) ((a) < (b) ? (a) : (b))

/* Objects start on a word, so the place of an array's items is a constant. */
#define ARRAY_HEADER(item_size) ((sizeof(TeaVM_Array) + (item_size)-1) / (item_size) * (item_size))
#undef TEAVM_ARRAY_DATA
#define TEAVM_ARRAY_DATA(array, type) ((type *)((char *)(array) + ARRAY_HEADER(sizeof(type))))

#define teavm_gc_writeBarrier(object)

/* TeaVM would keep a lock in place of the hash code. No such function exists, so the build refuses any use of one. */
int32_t engine_code_that_is_synchronized(void);
#undef TEAVM_PACK_MONITOR
#undef TEAVM_UNPACK_MONITOR
#define TEAVM_PACK_MONITOR(lock) engine_code_that_is_synchronized()
#define TEAVM_UNPACK_MONITOR(hash) NULL

static struct {
    char *next, *end;                  /* what is left of the stretch */
    size_t small_cursor, large_cursor; /* the words from which to look for a gap */
    int64_t budget;
    size_t live_bytes;
    size_t idle_bytes; /* a call that goes beyond this has the heap trimmed afterwards */
    size_t waiting;    /* the number of objects to visit */
    bool collectable;
} heap;

/* The addresses of the static fields that hold references. */
#define MAX_STATIC_ROOTS 8192
static void **static_roots[MAX_STATIC_ROOTS];
static int static_root_count;

void teavm_registerStaticGcRoots(void ***roots, int count) {
    require(static_root_count + count <= MAX_STATIC_ROOTS, "too many static fields");
    memcpy(static_roots + static_root_count, roots, count * sizeof *roots);
    static_root_count += count;
}
#define teavm_initStaticGcRoots()

/* Literals lie outside the heap, and nothing is interned. */
#define teavm_registerString(literal) (literal)

static void heap_create(void) {
    release_pages();
    resize_heap(HEAP_STEP);
    touch_pages(FIRST_CALL_BYTES);
    memset(&heap, 0, sizeof heap);
    heap.budget = LEAST_BUDGET;
    heap.idle_bytes = IDLE_SLACK;
    static_root_count = 0;
}

static inline uint64_t *bits_of(size_t word) {
    return (uint64_t *)word_bits.start + word / 64;
}

static inline void occupy(size_t word, size_t count) {
    for (size_t part; count > 0; word += part, count -= part) {
        part = Min(count, 64 - word % 64);
        *bits_of(word) |= UINT64_MAX >> (64 - part) << word % 64;
    }
}

/* The first such word from here on, or else the end. */
static size_t next_word(bool occupied, size_t word, size_t end) {
    for (; word < end; word += 64 - word % 64) {
        uint64_t found = (occupied ? *bits_of(word) : ~*bits_of(word)) >> word % 64;
        if (found != 0)
            return Min(word + __builtin_ctzll(found), end);
    }
    return end;
}

static inline size_t item_bytes(TeaVM_Class *array_type) {
    return teavm_primitiveKind(array_type->itemType) == 0 ? sizeof(void *) : (size_t)array_type->itemType->size;
}

static inline size_t array_header(size_t item_bytes) {
    return item_bytes == 8 ? ARRAY_HEADER(8) : ARRAY_HEADER(4);
}

static inline size_t words_of(TeaVM_Class *type, size_t length) {
    size_t bytes =
        type->itemType == NULL ? (size_t)type->size : array_header(item_bytes(type)) + length * item_bytes(type);
    return (bytes + WORD - 1) / WORD;
}

static void mark(void *object) {
    size_t place = (uintptr_t)object - (uintptr_t)objects.start;
    size_t word = place / WORD;
    if (place >= heap_bytes || (*bits_of(word) >> word % 64 & 1))
        return;
    TeaVM_Class *type = TEAVM_CLASS_OF(object);
    size_t words = words_of(type, type->itemType == NULL ? 0 : TEAVM_ARRAY_LENGTH(object));
    occupy(word, words);
    heap.live_bytes += words * WORD;
    if (words > 1 && (type->itemType == NULL || teavm_primitiveKind(type->itemType) == 0))
        ((uint32_t *)to_visit.start)[heap.waiting++] = word;
}

/* A class's layout is the number of its own references, and then their offsets. */
static void visit(char *object) {
    TeaVM_Class *type = TEAVM_CLASS_OF(object);
    for (int32_t i = 0; type->itemType != NULL && i < TEAVM_ARRAY_LENGTH(object); i++)
        mark(TEAVM_ARRAY_AT(object, void *, i));
    for (; type != NULL; type = type->superclass) {
        const int16_t *layout = type->layout;
        for (int i = 1; layout != NULL && i <= layout[0]; i++)
            mark(*(void **)(object + layout[i]));
    }
}

/* A heap of cached formats is costly to mark, so it gets more room between collections than a long number does. */
static inline size_t small_heap_slack(void) {
    return Min(heap.live_bytes * 3 / 2, 3 << 20);
}

/* TeaVM makes a class's object at its first use, where a method's frame may not hold its roots yet. */
#define WITHOUT_COLLECTING(statement)                                                                                  \
    do {                                                                                                               \
        bool was = heap.collectable;                                                                                   \
        heap.collectable = false;                                                                                      \
        statement;                                                                                                     \
        heap.collectable = was;                                                                                        \
    } while (0)

static void collect(void) {
    /* Every long computation allocates, so this is where it can be stopped. */
    if (engine_must_stop())
        abandon(STOPPED, "");
    memset(word_bits.start, 0, heap_bytes / word_bits.share);
    heap.live_bytes = 0;
    for (int i = 0; i < static_root_count; i++)
        mark(*static_roots[i]);
    for (TeaVM_Class *type = teavm_firstClass; type != NULL; type = type->next)
        mark(type->classObject);
    for (TeaVM_StackFrame *method = teavm_stackTop; method != NULL; method = method->next)
        for (int32_t i = 0; i < method->size; i++)
            mark(((void **)(method + 1))[i]);
    while (heap.waiting > 0)
        visit(objects.start + (size_t)((uint32_t *)to_visit.start)[--heap.waiting] * WORD);

    heap.next = heap.end = NULL;
    heap.small_cursor = heap.large_cursor = 0;
    heap.budget = LEAST_BUDGET + (SANITIZED ? heap.live_bytes / 32 : heap.live_bytes / 2 + small_heap_slack());
    for (size_t all = heap_bytes / WORD, gap, end = 0; SANITIZED && (gap = next_word(false, end, all)) < all;) {
        end = next_word(true, gap, all);
        note_freed(objects.start + gap * WORD, (end - gap) * WORD);
    }
}

/* Finds a gap of at least so many words, and gives its start. The cursor goes to the end of what is taken of it. */
static size_t find_gap(size_t *cursor, size_t least, size_t most) {
    for (;;) {
        size_t all = heap_bytes / WORD;
        size_t start = next_word(false, *cursor, all);
        size_t end = next_word(true, start, Min(start + most, all));
        if (end == all && end - start < least) {
            if (start + least > LARGEST_HEAP / WORD)
                return NO_ROOM;
            resize_heap((start + least) * WORD);
            *cursor = start;
            continue;
        }
        *cursor = end;
        if (end - start >= least)
            return start;
    }
}

static __attribute__((noinline)) char *claim(size_t words) {
    bool large = words > LARGE_WORDS;
    size_t *cursor = large ? &heap.large_cursor : &heap.small_cursor;
    size_t most = large ? words : STRETCH_WORDS;
    size_t start = heap.budget > 0 || !heap.collectable ? find_gap(cursor, words, most) : NO_ROOM;
    if (start == NO_ROOM && heap.collectable) {
        collect();
        start = find_gap(cursor, words, most);
    }
    if (start == NO_ROOM)
        out_of_heap();

    size_t taken = *cursor - start;
    char *memory = objects.start + start * WORD;
    note_usable(memory, taken * WORD);
    memset(memory, 0, taken * WORD);
    occupy(start, taken);
    heap.budget -= taken * WORD;
    frame->heap_has_grown |= *cursor * WORD > heap.idle_bytes;
    if (!large) {
        heap.next = memory + words * WORD;
        heap.end = memory + taken * WORD;
    }
    return memory;
}

static inline TeaVM_Object *allocate(TeaVM_Class *type, size_t words) {
    char *memory = heap.next;
    if (__builtin_expect((size_t)(heap.end - memory) >= words * WORD, true))
        heap.next = memory + words * WORD;
    else
        memory = claim(words);
    ((TeaVM_Object *)memory)->header = TEAVM_PACK_CLASS(type);
    return (TeaVM_Object *)memory;
}

static inline void *java_new(TeaVM_Class *type) {
    return allocate(type, (type->size + WORD - 1) / WORD);
}

static inline void *java_new_array(TeaVM_Class *type, int32_t length) {
    require(length >= 0, "negative array length");
    TeaVM_Array *array = (TeaVM_Array *)allocate(type, words_of(type, length));
    array->size = length;
    return array;
}

static inline void *java_clone(TeaVM_Object *original) {
    TeaVM_Class *type = TEAVM_CLASS_OF(original);
    size_t words = words_of(type, type->itemType == NULL ? 0 : TEAVM_ARRAY_LENGTH(original));
    TeaVM_Object *copy = allocate(type, words);
    memcpy(copy + 1, original + 1, words * WORD - sizeof *copy);
    return copy;
}

/* Gives back the memory that one call needed. */
static void heap_trim(void) {
    collect();
    heap.idle_bytes = 2 * heap.live_bytes + small_heap_slack() + IDLE_SLACK;
    size_t all = heap_bytes / WORD;
    size_t end = heap.idle_bytes / WORD;
    while (end < all) {
        size_t gap = next_word(false, end, all);
        end = next_word(true, gap, all);
        if (end == all)
            resize_heap(gap * WORD);
        else
            give_back(gap * WORD, end * WORD);
    }
}
