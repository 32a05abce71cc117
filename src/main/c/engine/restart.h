/* Starts the engine as in a new process. TeaVM's own start clears every static field; this clears its classes too. */
static __attribute__((cold)) void restart(void) {
    for (TeaVM_Class *type = teavm_firstClass; type != NULL; type = type->next) {
        type->flags &= ~CLASS_INITIALIZED;
        type->classObject = NULL;
    }
    for (int i = 0; i < teavm_dynamicClassPoolSize; i++)
        teavm_dynamicClassPool[i].parent.itemType->arrayType = NULL;
    memset(teavm_dynamicClassPool, 0, teavm_dynamicClassPoolSize * sizeof teavm_dynamicClassPool[0]);
    teavm_dynamicClassPoolSize = 0;
    teavm_firstClass = NULL;
    teavm_stackTop = NULL;

    /* Until the classes that they need are set up, methods without a frame may allocate. */
    teavm_start(0, NULL);
    heap.collectable = true;
}
